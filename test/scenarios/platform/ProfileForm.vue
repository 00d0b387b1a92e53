<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'

const props = defineProps({ options: Object })
const { form, payload, field, errors } = useFormPayload(props.options)
const age = field('age')
const helped = ref(0)
</script>

<template>
  <form v-form-payload="form">
    <input name="user" />
    <input name="email" type="email" />
    <input v-model="age" name="age" type="number" min="18" />
    <p v-for="(message, path) in errors" :key="path" role="alert" style="height: 60px">
      {{ path }}: {{ message }}
    </p>
    <div>
      <button>Save</button>
      <button type="button" @click="helped++">Help</button>
      <label><input name="news" type="checkbox" /> News</label>
    </div>
    <h1>{{ helped }}</h1>
    <pre>{{ JSON.stringify({ field: age, payload: payload.age }) }}</pre>
  </form>
</template>
