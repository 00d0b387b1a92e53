<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { reactive } from 'vue'

const props = defineProps({
  initial: { type: Object, required: true },
  owner: { type: String, required: true },
  onSave: { type: Function, required: true },
  expose: { type: Function, required: true },
})
const { form, rows } = useFormPayload({ initial: props.initial, onSubmit: (data) => props.onSave(data) })
const model = reactive(structuredClone(props.initial))
const lines = () =>
  props.owner === 'store' ? rows('lines').map((row) => row.key) : model.lines.map((line) => line.id)
const remove = (index) =>
  props.owner === 'store' ? form.remove('lines', index) : model.lines.splice(index, 1)
const fade = (element, done) => (element.animate({ opacity: 0 }, 60_000).onfinish = done)

props.expose(() => (props.owner === 'object' ? model : form.getState().payload))
</script>

<template>
  <form v-form-payload="owner === 'object' ? model : form">
    <TransitionGroup :css="false" @leave="fade">
      <fieldset v-for="(key, i) in lines()" :key="key">
        <input :name="`lines[${i}].sku`" required />
        <input
          v-for="size in ['S', 'M', 'L']"
          :key="size"
          type="radio"
          :name="`lines[${i}].size`"
          :value="size"
        />
        <button type="button" @click="remove(i)">Remove</button>
      </fieldset>
    </TransitionGroup>
    <button type="reset">Reset</button>
    <button>Save</button>
  </form>
</template>
