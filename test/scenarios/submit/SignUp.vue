<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'

const props = defineProps({ options: { type: Object, required: true } })
const { form, errors, submitting } = useFormPayload(props.options)
</script>

<template>
  <form v-form-payload="form">
    <fieldset :disabled="submitting">
      <input name="user" />
      <input name="email" type="email" required />
      <button name="intent" value="save">Save</button>
      <button name="intent" value="draft" formnovalidate>Draft</button>
    </fieldset>
    <p v-for="(message, path) in errors" :key="path" role="alert">{{ path }}: {{ message }}</p>
  </form>
</template>
