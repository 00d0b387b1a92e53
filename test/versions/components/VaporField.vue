<script setup vapor>
import { useField, useFormPayload, vFormPayload } from 'form-payload-kit/vue'

const { form, payload } = useFormPayload({
  initial: { qty: 1 },
  rules: { qty: (qty) => (qty > 9 ? 'Too many.' : undefined) },
})
const field = useField('qty', { form })
</script>

<template>
  <form v-form-payload="form">
    <label v-bind="field.label">Quantity</label>
    <input v-bind="field.control({ type: 'number' })" />
    <p v-bind="field.message">{{ field.error }}</p>
    <button>Order {{ payload.qty }}</button>
  </form>
</template>
