<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'
import { motions } from './motion'

const props = defineProps(['options', 'hide', 'motion'])
const { form, payload, dirty, errors, valid } = useFormPayload(props.options)
const open = ref(true)
const locked = ref(false)
</script>

<template>
  <button @click="open = !open">Toggle</button>
  <button @click="locked = !locked">Lock</button>
  <Transition v-bind="motions[motion]">
    <form v-if="open || hide !== 'form'" v-form-payload="form">
      <button>Save</button>
      <input name="name" />
      <Transition v-bind="motions[motion]">
        <section v-if="hide === 'show'" v-show="open" :inert="locked"><input name="vat" required /></section>
        <section v-else-if="open || hide === 'form'" :inert="locked"><input name="vat" required /></section>
      </Transition>
    </form>
  </Transition>
  <pre>{{ JSON.stringify({ payload, dirty, errors, valid }) }}</pre>
</template>
