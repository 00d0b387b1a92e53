<script setup lang="ts">
import { useField } from 'form-payload-kit/vue'

const props = defineProps<{
  name: string
  label: string
  multiple?: boolean
  choices: Record<string, string>
}>()
const field = useField(() => props.name)
</script>

<template>
  <div class="field">
    <label v-bind="field.label">{{ label }}</label>
    <select v-bind="field.control({ type: 'select', multiple })">
      <option v-for="(text, value) in choices" :key="value" v-bind="field.option(value)">{{ text }}</option>
    </select>
    <small v-bind="field.message">{{ field.error }}</small>
  </div>
</template>
