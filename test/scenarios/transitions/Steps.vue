<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'
import { motions } from './motion'

const props = defineProps(['options', 'formPerStep'])
const { form, payload, dirty } = useFormPayload(props.options)
const step = ref(1)
</script>

<template>
  <button @click="step--">Back</button>
  <button @click="step++">Next</button>
  <button @click="form.submit()">Send</button>
  <Transition v-bind="motions.css">
    <form :key="formPerStep ? step : 0" v-form-payload="form">
      <Transition v-bind="motions.css">
        <section v-if="step === 1"><input name="name" required /></section>
        <section v-else>
          <input name="seats" type="number" />
          <input v-for="plan in ['free', 'team']" :key="plan" name="plan" type="radio" :value="plan" />
          <input v-for="extra in ['sso', 'logs']" :key="extra" name="extras" type="checkbox" :value="extra" />
        </section>
      </Transition>
    </form>
  </Transition>
  <pre>{{ JSON.stringify({ payload, dirty }) }}</pre>
</template>
