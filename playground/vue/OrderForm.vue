<script setup lang="ts">
import { useFormPayload, vFormPayload, vFormValue } from 'form-payload-kit/vue'
import { inspect } from '../inspect.ts'
import { order, products, users } from '../order.ts'

const { form, payload } = useFormPayload({ initial: order })
</script>

<template>
  <form v-form-payload="form" @submit.prevent>
    <label>Name <input name="customer.name" /></label>
    <label>Email <input name="customer.email" type="email" /></label>
    <label>
      Product
      <select name="item.product">
        <option v-for="product in products" :key="product.sku" :value="product">{{ product.title }}</option>
      </select>
    </label>
    <label>Quantity <input name="item.quantity" type="number" min="1" /></label>
    <label>Due <input name="due" type="date" /></label>
    <fieldset>
      <legend>Owner</legend>
      <label v-for="user in users" :key="user.id">
        <input v-form-value="user" name="owner" type="radio" /> {{ user.name }}
      </label>
    </fieldset>
    <label><input name="gift" type="checkbox" /> Gift wrap</label>
  </form>
  <pre>{{ inspect(payload) }}</pre>
</template>
