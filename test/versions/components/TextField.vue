<script setup>
import { useField } from 'form-payload-kit/vue'

const props = defineProps({ name: String, attributes: Object })
const field = useField(() => props.name)
</script>

<template>
  <label v-bind="field.label">{{ name }}</label>
  <input v-bind="field.control(attributes)" />
  <p v-bind="field.message">{{ field.error }}</p>
</template>
