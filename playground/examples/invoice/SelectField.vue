<script setup lang="ts">
import { useField } from 'form-payload-kit/vue'
import { Select } from 'reka-ui/namespaced'

const { name, label, options } = defineProps<{
  name: string
  label: string
  options: Record<string, string>
}>()
const field = useField<string>(() => name)
</script>

<template>
  <div class="field">
    <label v-bind="field.label">{{ label }}</label>
    <Select.Root v-model="field.value">
      <Select.Trigger v-bind="field.wrapper" class="select">
        {{ field.value ? options[field.value] : 'Choose…' }}
      </Select.Trigger>
      <Select.Portal>
        <Select.Content class="popup" position="popper" :side-offset="4" :aria-label="label">
          <Select.Item v-for="(text, value) in options" :key="value" :value>
            <Select.ItemText>{{ text }}</Select.ItemText>
          </Select.Item>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
    <small v-bind="field.message">{{ field.error }}</small>
  </div>
</template>
