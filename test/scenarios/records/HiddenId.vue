<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'

const props = defineProps({ records: Array, onSubmit: Function })
const at = ref(0)
const { form, payload } = useFormPayload({ initial: () => props.records[at.value], onSubmit: props.onSubmit })
</script>

<template>
  <form v-form-payload="form">
    <input type="hidden" name="id" :value.attr="form.get('id') ?? ''" />
    <input name="name" :value.attr="form.get('name') ?? ''" />
    <h1>{{ payload.id }}</h1>
    <button type="button" @click="at++">Next</button>
    <button type="button" @click="form.reset(records[1])">Load</button>
    <button type="reset">Reset</button>
    <button>Save</button>
  </form>
</template>
