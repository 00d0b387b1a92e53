<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import Reader from './Reader.vue'
import { counted } from './renders'
import TextField from './TextField.vue'
import WidgetField from './WidgetField.vue'

const props = defineProps({ options: Object, expose: Function, texts: Array, widgets: Array, readers: Array })
const { form } = useFormPayload(props.options)

props.expose?.(form)
</script>

<template>
  <form v-form-payload="counted('form', form)">
    <TextField v-for="text in texts" :key="text.name" v-bind="text" />
    <WidgetField v-for="widget in widgets" :key="widget.name" v-bind="widget" />
    <Reader v-for="(reader, index) in readers" :key="index" v-bind="reader" />
    <button type="reset">Reset</button>
    <button>Save</button>
  </form>
</template>
