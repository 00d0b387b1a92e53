<script setup lang="ts">
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { onMounted, ref } from 'vue'
import { z } from 'zod'

const schema = z.object({ customer: z.object({ email: z.email('Enter an email address.') }) })
const record = ref<z.input<typeof schema>>()
onMounted(async () => (record.value = await (await fetch('/api/order')).json()))

const { form, errors } = useFormPayload({ schema, initial: record, onSubmit: (order) => console.log(order) })
</script>

<template>
  <form v-form-payload="form">
    <input name="customer.email" />
    <p>{{ errors['customer.email'] }}</p>
    <button>Save</button>
  </form>
</template>
