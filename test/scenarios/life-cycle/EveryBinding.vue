<script setup>
import { useFormPayload, vFormPayload, vFormValue } from 'form-payload-kit/vue'
import { reactive, ref } from 'vue'

const props = defineProps(['store'])
const { form, dirty, field } = useFormPayload(props.store)
const name = field('name')
const own = ref()
useFormPayload({ root: own, initial: () => ({ name: 'Own' }) })
const model = reactive({ name: 'Model' })
</script>

<template>
  <form id="shared" v-form-payload="form"><input name="name" aria-label="Name" /></form>
  <form ref="own"><input name="name" /><input v-form-value="model" name="who" type="radio" /></form>
  <form v-form-payload="model"><input name="name" /></form>
  <form v-form-payload="() => {}"><input name="name" /></form>
  <p>{{ name }} {{ dirty }}</p>
</template>
