<script setup>
import { useFields, useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import TextBox from './TextBox.vue'
import TextField from './TextField.vue'
import WidgetField from './WidgetField.vue'

const props = defineProps({
  options: Object,
  expose: Function,
  spell: Function,
  onKey: Function,
  fixed: Boolean,
  inline: Boolean,
})
const { form, rows } = useFormPayload(props.options)
const fields = useFields(form)

props.expose(form)
</script>

<template>
  <form v-form-payload="form" @keydown.esc="onKey">
    <fieldset v-for="line in rows('lines')" :key="line.key">
      <TextField :name="spell(`${line.name}.sku`)" :label="`Sku ${line.key}`" :fixed="fixed" />
      <template v-if="inline">
        <TextBox v-bind="fields(`${line.name}.unit`).widget" lazy />
        <p v-bind="fields(`${line.name}.unit`).message">{{ fields(`${line.name}.unit`).error }}</p>
      </template>
      <WidgetField
        v-else
        :name="spell(`${line.name}.unit`)"
        :label="`Unit ${line.key}`"
        :fixed="fixed"
        lazy
      />
      <TextField
        v-for="note in rows(`${line.name}.notes`)"
        :key="note.key"
        :name="spell(`${note.name}.text`)"
        :label="`Note ${note.key}`"
        :fixed="fixed"
      />
      <button type="button" @click="form.remove('lines', line.index)">Remove</button>
      <button type="button" @click="form.move('lines', line.index, line.index + 1)">Down</button>
    </fieldset>
    <button type="reset">Reset</button>
    <button>Save</button>
  </form>
</template>
