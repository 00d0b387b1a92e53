<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'

const props = defineProps({
  initial: { type: Object, required: true },
  onSave: { type: Function, required: true },
  expose: { type: Function, required: true },
  onKey: { type: Function, required: true },
  counted: { type: Function, required: true },
})
const { form, rows } = useFormPayload({ initial: props.initial, onSubmit: (data) => props.onSave(data) })

props.expose(form, form)
</script>

<template>
  <form v-form-payload="form" @keydown.esc="onKey">
    <fieldset v-for="line in counted(rows('lines'))" :key="line.key">
      <input :name="`${line.name}.sku`" />
      <input
        v-for="size in ['S', 'M', 'L']"
        :key="size"
        type="radio"
        :name="`${line.name}.size`"
        :value="size"
      />
      <input type="file" :name="`${line.name}.photo`" />
      <input v-for="note in rows(`${line.name}.notes`)" :key="note.key" :name="`${note.name}.text`" />
      <button type="button" @click="form.append(`${line.name}.notes`)">Note</button>
      <button type="button" @click="form.insert('lines', line.index)">Insert</button>
      <button type="button" @click="form.remove('lines', line.index)">Remove</button>
      <button type="button" @click="form.move('lines', line.index, line.index + 1)">Down</button>
    </fieldset>
    <button type="button" @click="form.append('lines')">Append</button>
    <button type="reset">Reset</button>
    <button>Save</button>
  </form>
</template>
