<script setup>
import { useFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'

const props = defineProps(['store'])
const { field } = useFormPayload(props.store)
const name = field('name')
const city = field('city')
const asking = ref(false)
</script>

<template>
  <p>Hello {{ name }}</p>
  <button type="button" @click="asking = !asking">Ask</button>
  <button type="button" @click="city = 'Paris'">Paris</button>
  <label v-if="asking">City <input name="city" /></label>
</template>
