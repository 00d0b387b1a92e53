<script setup lang="ts">
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'

const { form, payload, dirty, changed, touched, errors } = useFormPayload({
  initial: { id: 7, customer: { name: 'Ada' }, qty: 1, tags: ['a'] },
})
defineExpose({ api: { form, payload, dirty, changed, touched, errors } })
</script>

<template>
  <form v-form-payload="form">
    <input name="customer.name" />
    <input name="qty" type="number" />
    <input name="tags" type="checkbox" value="a" />
    <input name="tags" type="checkbox" value="b" />
    <button :disabled="!dirty">Save {{ payload.qty }} for {{ payload.customer?.name }}</button>
  </form>
</template>
