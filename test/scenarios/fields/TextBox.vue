<!-- A kit's component: it has a name of its own, and commits on each key, or on blur if it is lazy. -->
<script setup>
import { ref } from 'vue'

const props = defineProps({ lazy: Boolean })
const value = defineModel({ type: null })
const draft = ref()

function onInput({ target }) {
  if (props.lazy) draft.value = target.value
  else value.value = target.value
}

function onBlur() {
  if (draft.value !== undefined) value.value = draft.value
  draft.value = undefined
}
</script>

<template>
  <span><input name="generated" :value="draft ?? value" @input="onInput" @blur="onBlur" /></span>
</template>
