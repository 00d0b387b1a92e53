<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'

const props = defineProps({ options: Object, expose: Function })
const { form, payload, rows, errors, changed } = useFormPayload(props.options)

props.expose(form)
</script>

<template>
  <form v-form-payload="form">
    <input name="code" />
    <input name="price" type="number" />
    <input name="paid" type="checkbox" />
    <p v-for="row in rows('lines')" :key="row.key"><input :name="`${row.name}.sku`" /></p>
    <button>Save</button>
    <button formnovalidate>Draft</button>
    <button type="reset">Reset</button>
    <button type="button" @click="form.append('lines', { sku: '' })">Add</button>
    <button type="button" @click="(payload.tags ??= []).push('new')">Tag</button>
    <h1>{{ changed.join() }}</h1>
    <h2>{{ payload.tags?.join() }}</h2>
    <h3>{{ errors.constructor }}{{ errors.toString }}</h3>
    <p v-for="(message, path) in errors" :key="path" role="alert">{{ path }}: {{ message }}</p>
  </form>
</template>
