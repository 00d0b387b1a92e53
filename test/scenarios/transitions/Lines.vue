<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'
import { motions } from './motion'

const props = defineProps(['initial', 'owner', 'motion'])
const { form, payload, rows } = useFormPayload({ initial: props.initial })
const own = ref(props.initial.lines.map((_, index) => index))
let added = 100
const keys = () => (props.owner === 'store' ? rows('lines').map((row) => row.key) : own.value)
const remove = (index) => (props.owner === 'store' ? form.remove('lines', index) : own.value.splice(index, 1))
const add = () => (props.owner === 'store' ? form.append('lines', {}) : own.value.push(added++))
</script>

<template>
  <form v-form-payload="form">
    <input type="hidden" name="order" value="7" />
    <button type="button" @click="add">Add</button>
    <button>Save</button>
    <TransitionGroup v-bind="motions[motion]">
      <fieldset v-for="(key, i) in keys()" :key="key">
        <input :name="`lines[${i}].sku`" required />
        <input v-for="size in ['S', 'L']" :key="size" type="radio" :name="`lines[${i}].size`" :value="size" />
        <button type="button" @click="remove(i)">Remove</button>
      </fieldset>
    </TransitionGroup>
  </form>
  <pre>{{ JSON.stringify(payload.lines ?? []) }}</pre>
</template>
