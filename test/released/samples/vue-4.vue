<script setup lang="ts">
import { useFormPayload, type FormStore } from 'form-payload-kit/vue'

const { form } = defineProps<{ form: FormStore<{ customer: { email: string } }> }>()
const { errors } = useFormPayload(form)
</script>

<template>
  <input name="customer.email" />
  <p>{{ errors['customer.email'] }}</p>
</template>
