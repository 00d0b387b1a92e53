<!-- A form, with `depth` more of them below it in the tree of components. -->
<script setup>
import { useFormContext, useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import Context from './Context.vue'
import Reader from './Reader.vue'
import TextField from './TextField.vue'
import WidgetField from './WidgetField.vue'

const props = defineProps({ depth: Number, report: Function, outer: Object })
const made = useFormPayload({ initial: { name: `name ${props.depth}`, unit: `unit ${props.depth}` } })
const { form } = made
const own = useFormContext()
</script>

<template>
  <form v-form-payload="form">
    <TextField name="name" :label="`Name ${depth}`" />
    <WidgetField name="unit" :label="`Unit ${depth}`" />
    <Reader v-if="outer" name="name" fact="value" :options="{ form: outer }" />
  </form>
  <Nested v-if="depth" :depth="depth - 1" :report="report" :outer="form" />
  <Context :found="(below) => report?.(depth, { made, own, below })" />
</template>
