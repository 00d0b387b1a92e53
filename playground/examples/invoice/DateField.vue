<script setup lang="ts">
import { useField } from 'form-payload-kit/vue'
import { DateFieldInput, DateFieldRoot } from 'reka-ui'
import { calendarDate } from './calendar-date'

const { name, label } = defineProps<{ name: string; label: string }>()
const field = useField(() => name, { codec: calendarDate })
</script>

<template>
  <div class="field">
    <label v-bind="field.label">{{ label }}</label>
    <DateFieldRoot v-slot="{ segments }" v-bind="field.widget" class="date">
      <DateFieldInput v-for="({ part, value }, index) in segments" :key="index" :part>{{
        value
      }}</DateFieldInput>
    </DateFieldRoot>
    <small v-bind="field.message">{{ field.error }}</small>
  </div>
</template>
