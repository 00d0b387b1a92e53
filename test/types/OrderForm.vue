<script setup lang="ts">
import { useFormPayload, vFormPayload, vFormValue } from 'form-payload-kit/vue'
import { reactive } from 'vue'

const users = [{ id: 1, name: 'Ada' }]
const order = { note: '', owner: users[0]!, items: [{ qty: 1 }] }
const { form, payload, errors, touched, dirty, field, rows } = useFormPayload({ initial: order })
const note = field('note')
const state = reactive(order)
</script>

<template>
  <form v-form-payload="form">
    <input v-model="note" />
    <input v-model="payload.note" />
    <input v-for="user in users" :key="user.id" v-form-value="user" name="owner" type="radio" />
    <p v-for="row in rows('items')" :key="row.key">
      <input :name="`${row.name}.qty`" /> {{ touched[`${row.name}.qty`] && errors[`${row.name}.qty`] }}
      <button type="button" @click="form.remove('items', row.index)">Remove</button>
    </p>
    <button :disabled="!dirty">Save for {{ payload.owner?.name }}</button>

    <!-- @vue-expect-error no owner may be chosen -->
    <p :title="payload.owner.name ?? ''" />
    <!-- @vue-expect-error no such key -->
    <p :title="payload.total" />
    <!-- @vue-expect-error no such list -->
    <p :hidden="!rows('lines').length" />
  </form>

  <form v-form-payload.trim="state" />
  <form v-form-payload="(next: object) => console.log(next)" />
  <!-- @vue-expect-error a string is nothing to bind -->
  <form v-form-payload="'order'" />
  <!-- @vue-expect-error no such modifier -->
  <form v-form-payload.lazy="state" />
</template>
