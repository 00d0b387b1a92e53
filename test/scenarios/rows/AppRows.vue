<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'
import { commandsFor, keysOf } from './app-list'

const props = defineProps({
  initial: { type: Object, required: true },
  onSave: { type: Function, required: true },
  expose: { type: Function, required: true },
  onKey: { type: Function, required: true },
  counted: { type: Function, required: true },
})
const { form } = useFormPayload({ initial: props.initial, onSubmit: (data) => props.onSave(data) })
const lines = ref(keysOf(props.initial.lines))
const list = commandsFor(() => lines.value)

props.expose(form, list)
</script>

<template>
  <form v-form-payload="form" @keydown.esc="onKey" @reset="lines = keysOf(initial.lines)">
    <fieldset v-for="(line, i) in counted(lines)" :key="line.key">
      <input :name="`lines[${i}].sku`" />
      <input
        v-for="size in ['S', 'M', 'L']"
        :key="size"
        type="radio"
        :name="`lines[${i}].size`"
        :value="size"
      />
      <input type="file" :name="`lines[${i}].photo`" />
      <input v-for="(note, j) in line.notes" :key="note.key" :name="`lines[${i}].notes[${j}].text`" />
      <button type="button" @click="list.append(`lines[${i}].notes`)">Note</button>
      <button type="button" @click="list.insert('lines', i)">Insert</button>
      <button type="button" @click="list.remove('lines', i)">Remove</button>
      <button type="button" @click="list.move('lines', i, i + 1)">Down</button>
    </fieldset>
    <button type="button" @click="list.append('lines')">Append</button>
    <button type="reset">Reset</button>
    <button>Save</button>
  </form>
</template>
