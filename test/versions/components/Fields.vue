<script setup>
import { useFields, useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import TextField from './TextField.vue'

const props = defineProps({ onForm: Function })
const { form, rows } = useFormPayload({ initial: { items: [{ qty: 1 }, { qty: 2 }], stars: 3 } })
const stars = useFields(form)('stars')
props.onForm?.(form)
</script>

<template>
  <form v-form-payload="form">
    <TextField
      v-for="row in rows('items')"
      :key="row.key"
      :name="`${row.name}.qty`"
      :attributes="{ type: 'number' }"
    />
    <TextField name="note" :attributes="{ value: 'None' }" />
    <button type="button" v-bind="stars.wrapper" @click="stars.value++">{{ stars.value }}</button>
  </form>
</template>
