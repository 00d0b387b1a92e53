<script setup lang="ts">
import { useField } from 'form-payload-kit/vue'

const { name, label } = defineProps<{ name: string; label: string }>()
const field = useField(() => name)
</script>

<template>
  <div class="field">
    <label v-bind="field.label"><input v-bind="field.control({ type: 'checkbox' })" /> {{ label }}</label>
    <small v-bind="field.message">{{ field.error }}</small>
  </div>
</template>
