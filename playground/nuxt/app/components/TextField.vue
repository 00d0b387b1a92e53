<script setup lang="ts">
import { useField } from 'form-payload-kit/vue'

const { name, label, type = 'text' } = defineProps<{ name: string; label: string; type?: string }>()
const field = useField(() => name)
</script>

<template>
  <div class="field">
    <label v-bind="field.label">{{ label }}</label>
    <textarea v-if="type === 'textarea'" v-bind="field.control({ type: 'textarea' })" rows="3" />
    <input v-else v-bind="field.control({ type })" />
    <small v-bind="field.message">{{ field.error }}</small>
  </div>
</template>
