<script setup lang="ts">
import { useField } from 'form-payload-kit/vue'
import { SwitchRoot, SwitchThumb } from 'reka-ui'

const { name, label } = defineProps<{ name: string; label: string }>()
const field = useField<boolean>(() => name, { blank: false })
</script>

<template>
  <div class="field toggle">
    <SwitchRoot v-bind="field.widget"><SwitchThumb /></SwitchRoot>
    <label v-bind="field.label">{{ label }}</label>
    <small v-bind="field.message">{{ field.error }}</small>
  </div>
</template>
