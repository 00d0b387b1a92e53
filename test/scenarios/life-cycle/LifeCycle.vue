<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'
import City from './City.vue'

const props = defineProps(['store'])
const { form, payload, dirty } = useFormPayload(props.store)
const other = useFormPayload()
const { payload: otherPayload, dirty: otherDirty } = other
const open = ref(true)
</script>

<template>
  <button id="toggle" @click="open = !open">Toggle</button>
  <form v-if="open" id="profile" v-form-payload="form">
    <label>Name <input name="name" /></label>
    <label>Red <input name="colour" type="radio" value="red" /></label>
    <City :store="form" />
    <button type="reset">Reset</button>
  </form>
  <form id="other" v-form-payload="other.form">
    <label>Other name <input name="name" /></label>
    <label>Blue <input name="colour" type="radio" value="blue" /></label>
  </form>
  <pre id="first">{{ JSON.stringify({ payload, dirty }) }}</pre>
  <pre id="second">{{ JSON.stringify({ payload: otherPayload, dirty: otherDirty }) }}</pre>
</template>
