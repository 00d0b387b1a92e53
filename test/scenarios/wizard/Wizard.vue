<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'

const props = defineProps(['options', 'formPerStep'])
const { form, payload, dirty, touched } = useFormPayload(props.options)
const step = ref(1)

function onKeydown({ key }) {
  if (key === 'PageDown') step.value++
  if (key === 'Escape') form.set('business', false)
}
</script>

<template>
  <form :key="formPerStep ? step : 0" v-form-payload="form" @keydown="onKeydown">
    <fieldset v-if="step === 1">
      <label>Name <input name="name" /></label>
      <label>Business <input name="business" type="checkbox" /></label>
      <label v-if="payload.business">VAT <input name="company.vat" /></label>
    </fieldset>
    <fieldset v-else-if="step === 2">
      <label>Seats <input name="seats" type="number" /></label>
      <label>Monthly <input name="plan" type="radio" value="monthly" checked /></label>
      <label>Yearly <input name="plan" type="radio" value="yearly" /></label>
    </fieldset>
    <button v-else>Send</button>
    <button type="button" @click="step--">Back</button>
    <button type="button" @click="step++">Next</button>
    <button type="reset">Reset</button>
  </form>
  <pre>{{ JSON.stringify({ payload, dirty, touched }) }}</pre>
</template>
