<script setup>
import { vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'

defineProps({ heard: { type: Function, required: true } })
const latest = ref({})
</script>

<template>
  <form v-form-payload="(payload) => heard((latest = payload))">
    <input name="query" />
    <input name="filter.cheap" type="checkbox" />
    <input v-if="latest.filter?.cheap" name="filter.max" type="number" />
    <h1>{{ latest.query }}</h1>
    <button type="reset">Reset</button>
  </form>
</template>
