<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { onMounted, ref } from 'vue'

const props = defineProps({
  fetchTask: { type: Function, required: true },
  fetchUsers: { type: Function, required: true },
  onSave: { type: Function, required: true },
  expose: { type: Function, required: true },
})
const task = ref(null)
const users = ref([])
const { form, payload, dirty, changed } = useFormPayload({
  initial: task,
  onSubmit: (data) => props.onSave(data),
})
const load = async () => (task.value = await props.fetchTask())

props.expose(form)
onMounted(load)
onMounted(async () => (users.value = await props.fetchUsers()))
</script>

<template>
  <form v-form-payload="form">
    <input name="code" disabled />
    <input name="version" type="hidden" />
    <input name="title" />
    <textarea name="notes" />
    <input name="hours" type="number" />
    <input name="due" type="date" />
    <input name="starts" type="datetime-local" />
    <input name="urgent" type="checkbox" />
    <input name="address.city" />
    <select name="ownerId">
      <option v-for="user in users" :key="user.id" :value="user.id">{{ user.name }}</option>
    </select>
    <select name="reviewerId">
      <option v-for="user in users" :key="user.id" :value="user.id">{{ user.name }}</option>
    </select>
    <label v-for="user in users" :key="user.id">
      <input name="watcherIds" type="checkbox" :value="user.id" /> {{ user.name }}
    </label>
    <h1>{{ payload.title }}</h1>
    <p>{{ changed.join() }}</p>
    <button type="button" @click="load">Refetch</button>
    <button type="reset">Reset</button>
    <button :disabled="!dirty">Save</button>
  </form>
</template>
