<script setup lang="ts">
import { useField } from 'form-payload-kit/vue'
import { NumberFieldInput, NumberFieldRoot } from 'reka-ui'

const { name, label } = defineProps<{ name: string; label: string }>()
const field = useField<number>(() => name)
</script>

<template>
  <div class="field">
    <label v-bind="field.label">{{ label }}</label>
    <NumberFieldRoot v-bind="field.widget" :step-snapping="false"><NumberFieldInput /></NumberFieldRoot>
    <small v-bind="field.message">{{ field.error }}</small>
  </div>
</template>
