<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'

const props = defineProps({ options: Object, method: String })
const { form, errors, submitCount } = useFormPayload(props.options)
</script>

<template>
  <dialog>
    <form v-form-payload="form" :method="method">
      <input name="title" required />
      <button value="save">Save</button>
      <button value="cancel" formmethod="dialog" formnovalidate>Cancel</button>
      <button value="close" formnovalidate>Close</button>
      <p role="alert">{{ errors.title }}</p>
      <h1>{{ submitCount }}</h1>
    </form>
  </dialog>
</template>
