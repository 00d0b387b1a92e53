<script setup vapor>
import { useField } from 'form-payload-kit/vue'
const field = useField('b')
</script>
<template><input v-bind="field.control()" /></template>
