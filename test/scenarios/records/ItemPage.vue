<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'

const props = defineProps({ first: Object, options: Object, keyAs: String, expose: Function })
const record = ref(props.first)
const route = ref('a')
const step = ref(1)
const { form, rows, errors, dirty, submitting } = useFormPayload({
  ...props.options,
  initial: () => record.value,
  key: { getter: () => route.value, 'ref or store': route }[props.keyAs],
})

props.expose({ form, setRecord: (next) => (record.value = next), setRoute: (next) => (route.value = next) })
</script>

<template>
  <form v-form-payload="form">
    <input name="name" />
    <input v-if="step === 1" name="city" />
    <input v-else name="phone" />
    <p v-for="row in rows('lines')" :key="row.key">
      <input :name="`${row.name}.sku`" />
      <button type="button" @click="form.remove('lines', row.index)">Remove {{ row.index }}</button>
    </p>
    <button type="button" @click="form.append('lines', { sku: '' })">Add</button>
    <button type="button" @click="step = 3 - step">Turn</button>
    <button type="reset">Reset</button>
    <button :disabled="submitting">Save</button>
    <h1>{{ dirty ? 'Edited' : 'Clean' }}</h1>
    <p v-for="(message, path) in errors" :key="path" role="alert">{{ path }}: {{ message }}</p>
  </form>
</template>
