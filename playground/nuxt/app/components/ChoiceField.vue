<script setup lang="ts">
import { useField } from 'form-payload-kit/vue'

const props = defineProps<{
  name: string
  label: string
  type: 'radio' | 'checkbox'
  choices: Record<string, string>
}>()
const field = useField(() => props.name)
</script>

<template>
  <fieldset class="field">
    <legend>{{ label }}</legend>
    <label v-for="(text, value) in choices" :key="value">
      <input v-bind="field.control({ type, value })" /> {{ text }}
    </label>
    <small v-bind="field.message">{{ field.error }}</small>
  </fieldset>
</template>
