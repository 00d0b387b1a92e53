<script setup>
import { useFields, useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import TextField from './TextField.vue'
import WidgetField from './WidgetField.vue'

const props = defineProps({ options: Object, expose: Function })
const { form } = useFormPayload(props.options)
const fields = useFields(form)
const groups = [
  { name: 'tags', type: 'checkbox', values: ['a b', 'a-b', 'a_b'] },
  { name: 'size', type: 'radio', values: [1, 2] },
]

props.expose?.(form)
</script>

<template>
  <form v-form-payload="form">
    <TextField name="name" label="Name" :attributes="{ 'aria-describedby': 'hint' }" />
    <p id="hint">In full.</p>
    <TextField name="terms" label="Terms" :attributes="{ type: 'checkbox' }" />
    <WidgetField name="age" label="Age" :options="{ codec: 'text' }" />
    <label v-bind="fields('bio').label">Bio</label>
    <textarea v-bind="fields('bio').control({ type: 'textarea' })" />
    <p v-bind="fields('bio').message">{{ fields('bio').error }}</p>
    <label v-bind="fields('role').label">Role</label>
    <select v-bind="fields('role').control({ type: 'select' })">
      <option>guest</option>
      <option>editor</option>
      <option>owner</option>
    </select>
    <p v-bind="fields('role').message">{{ fields('role').error }}</p>
    <fieldset v-for="{ name, type, values } in groups" :key="name">
      <legend>{{ name }}</legend>
      <template v-for="value in values" :key="value">
        <input v-bind="fields(name).control({ type, value })" />
        <label :for="fields(name).control({ type, value }).id">{{ value }}</label>
      </template>
      <p v-bind="fields(name).message">{{ fields(name).error }}</p>
    </fieldset>
    <button type="reset">Reset</button>
    <button>Save</button>
  </form>
</template>
