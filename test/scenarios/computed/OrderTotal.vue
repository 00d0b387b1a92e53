<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { computed, ref } from 'vue'

const props = defineProps({ records: Array, onSubmit: Function, expose: Function })
const at = ref(0)
const shipping = ref(0)
const { form, payload, rows, dirty } = useFormPayload({
  initial: () => props.records[at.value],
  onSubmit: props.onSubmit,
})
const cost = (line) => (line?.qty ?? 0) * 10
const total = computed(() =>
  (payload.value.lines ?? []).reduce((sum, line) => sum + cost(line), shipping.value),
)

props.expose(form)
</script>

<template>
  <form v-form-payload="form">
    <p v-for="row in rows('lines')" :key="row.key">
      <input :name="`${row.name}.qty`" type="number" />
      <input :name="`${row.name}.cost`" type="number" readonly :value="cost(payload.lines[row.index])" />
      <button type="button" @click="form.remove('lines', row.index)">Remove {{ row.index }}</button>
    </p>
    <input name="total" readonly :value="total" />
    <button type="button" @click="form.append('lines', { qty: 1 })">Add</button>
    <button type="button" @click="shipping = 5">Ship</button>
    <button type="button" @click="at++">Next</button>
    <button type="reset">Reset</button>
    <button>Save</button>
    <pre>{{ JSON.stringify({ payload, dirty }) }}</pre>
  </form>
</template>
