<script setup lang="ts">
import { useFormPayload, vFormPayload, vFormValue } from 'form-payload-kit/vue'

const users = [{ name: 'Ada' }, { name: 'Grace' }]
const initial = { item: { qty: 1 }, owner: users[0] }
const { form, payload, dirty } = useFormPayload({ initial, onSubmit: (order) => console.log(order) })
</script>

<template>
  <form v-form-payload="form">
    <input name="item.qty" type="number" min="1" />
    <input v-for="user in users" :key="user.name" v-form-value="user" name="owner" type="radio" />
    <button :disabled="!dirty">Order {{ payload.item?.qty }} for {{ payload.owner?.name }}</button>
  </form>
</template>
