<script setup lang="ts">
import { useField } from 'form-payload-kit/vue'

const { name } = defineProps<{ name: string }>()
const field = useField(() => name)
</script>

<template>
  <input v-bind="field.control({ type: 'hidden' })" />
</template>
