<!-- Shows one key of one field. -->
<script setup>
import { useField } from 'form-payload-kit/vue'
import { counted } from './renders'

const props = defineProps({ name: String, fact: String, options: Object })
const field = useField(() => props.name, props.options)
const label = `${props.name} ${props.fact}`
</script>

<template>
  <pre :title="label">{{ JSON.stringify(counted(label, field[fact]) ?? null) }}</pre>
  <button v-if="fact === 'touched'" type="button" @click="field.touch">Touch {{ name }}</button>
</template>
