<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'

const props = defineProps(['store', 'whenReset'])
const { form, payload, dirty, touched } = useFormPayload(props.store)
</script>

<template>
  <form v-form-payload="form" @reset="whenReset?.($event)">
    <input aria-label="Name" name="name" />
    <input aria-label="Red" name="colours" type="checkbox" value="red" />
    <input aria-label="Blue" name="colours" type="checkbox" value="blue" />
    <input aria-label="City" name="address.city" />
    <input name="token" type="hidden" />
    <button type="reset">Reset</button>
  </form>
  <pre>{{ JSON.stringify({ payload, dirty, touched }) }}</pre>
</template>
