<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { reactive, ref } from 'vue'

const props = defineProps(['options', 'advanceOn', 'formPerStep'])
const { form, payload } = useFormPayload(props.options ?? {})
const model = reactive({})
const step = ref(1)
</script>

<template>
  <form :key="formPerStep ? step : 0" v-form-payload="options ? form : model">
    <p v-if="step === 1">
      <input aria-label="Good" name="mood" type="radio" value="good" @[advanceOn]="step++" />
      <input aria-label="Bad" name="mood" type="radio" value="bad" />
    </p>
    <input v-else name="why" />
  </form>
  <pre>{{ JSON.stringify(options ? payload : model) }}</pre>
</template>
