<script setup>
import { useField } from 'form-payload-kit/vue'
import { counted } from './renders'

const props = defineProps({ name: String, label: String, attributes: Object, fixed: Boolean })
const field = useField(props.fixed ? props.name : () => props.name)
</script>

<template>
  <label v-bind="field.label">{{ label }}</label>
  <input v-bind="counted(label, field.control(attributes))" />
  <p v-bind="field.message">{{ counted(label, field.error) }}</p>
</template>
