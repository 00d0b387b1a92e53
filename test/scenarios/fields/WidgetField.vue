<script setup>
import { useField } from 'form-payload-kit/vue'
import { counted, made } from './renders'
import TextBox from './TextBox.vue'

const props = defineProps({ name: String, label: String, options: Object, fixed: Boolean, lazy: Boolean })
const field = useField(props.fixed ? props.name : () => props.name, props.options)

made.set(props.label, field)
</script>

<template>
  <label v-bind="field.label">{{ label }}</label>
  <TextBox v-bind="counted(label, field.widget)" :lazy="lazy" />
  <p v-bind="field.message">{{ counted(label, field.error) }}</p>
</template>
