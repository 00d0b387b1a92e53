<script setup vapor>
import { useField, useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import VaporChild from './VaporChild.vue'
import TextField from './TextField.vue'
const { form } = useFormPayload({ initial: { a: 'A', b: 'B', c: 'C' } })
const field = useField('a')
</script>
<template>
  <form v-form-payload="form"><input v-bind="field.control()" /><VaporChild /><TextField name="c" /></form>
</template>
