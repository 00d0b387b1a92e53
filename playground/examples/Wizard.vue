<script setup lang="ts">
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'

const step = ref(1)
const done = ref(false)
const { form, payload, errors } = useFormPayload<{
  name: string
  delivery: 'post' | 'pickup'
  street?: string
  news: boolean
}>({
  initial: { delivery: 'pickup' },
  keepRemoved: true,
  // Only a valid step gets here.
  onSubmit() {
    if (step.value < 3) step.value++
    else done.value = true
  },
})
defineExpose({ form })
</script>

<template>
  <form v-form-payload="form" novalidate>
    <h3 aria-live="polite">Step {{ step }} of 3</h3>
    <label v-if="step === 1">
      Name
      <input name="name" required />
      <small>{{ errors.name }}</small>
    </label>
    <fieldset v-else-if="step === 2">
      <legend>Delivery</legend>
      <label>
        <input name="delivery" type="radio" value="pickup" />
        Pick up
      </label>
      <label>
        <input name="delivery" type="radio" value="post" />
        By post
      </label>
      <label v-if="payload.delivery === 'post'">
        Street
        <input name="street" required />
        <small>{{ errors.street }}</small>
      </label>
    </fieldset>
    <label v-else>
      <input name="news" type="checkbox" />
      Send {{ payload.name }} our news
    </label>
    <div class="buttons">
      <button>{{ step < 3 ? 'Next' : 'Finish' }}</button>
      <button type="button" :disabled="step === 1" @click="step--">Back</button>
      <span role="status">{{ done ? 'Done.' : '' }}</span>
    </div>
  </form>
</template>
