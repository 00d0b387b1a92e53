<script setup lang="ts">
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'

const { form, payload, rows, dirty } = useFormPayload({
  initial: { customer: '', items: [{ sku: 'A1', qty: 1 }] },
  onSubmit: (order) => console.log(order),
})
</script>

<template>
  <form v-form-payload="form">
    <input name="customer" required />
    <p v-for="row in rows('items')" :key="row.key">
      <input :name="`${row.name}.sku`" />
      <input :name="`${row.name}.qty`" type="number" />
      <button type="button" @click="form.remove('items', row.index)">Remove</button>
    </p>
    <button type="button" @click="form.append('items', { sku: '', qty: 1 })">Add</button>
    <button :disabled="!dirty">Save {{ payload.items?.length }} lines</button>
  </form>
</template>
