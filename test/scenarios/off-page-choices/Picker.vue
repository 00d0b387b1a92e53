<script setup>
import { useFormPayload, vFormPayload, vFormValue } from 'form-payload-kit/vue'
import { computed, ref } from 'vue'

const props = defineProps(['options', 'kind', 'items', 'pageSize', 'reuse'])
const { form, payload, dirty } = useFormPayload(props.options)
const filter = ref('')
const page = ref(0)
const label = (item) => item.name ?? String(item)
const key = (item, index) => (props.reuse ? index : label(item))
const listed = computed(() =>
  props.items
    .filter((item) => !filter.value || filter.value.includes(label(item)))
    .slice(page.value * props.pageSize, (page.value + 1) * props.pageSize),
)
</script>

<template>
  <form v-form-payload="form">
    <input v-model="filter" aria-label="Filter" />
    <button type="button" @click="page--">Previous</button>
    <button type="button" @click="page++">Next</button>
    <button type="button" @click="form.set('sel', items.slice(-2))">Last two</button>
    <button type="button" @click="form.set('sel', [])">None</button>
    <button type="reset">Reset</button>
    <button>Save</button>
    <select v-if="kind === 'select'" name="sel" multiple size="6">
      <option v-for="(item, i) in listed" :key="key(item, i)" :value="item">{{ label(item) }}</option>
    </select>
    <template v-else>
      <label v-for="(item, i) in listed" :key="key(item, i)">
        <input v-if="item.name" v-form-value="item" name="sel" :type="kind" />
        <input v-else name="sel" :type="kind" :value="item" />
        {{ label(item) }}
      </label>
    </template>
  </form>
  <pre>{{ JSON.stringify({ sel: payload.sel, dirty }) }}</pre>
</template>
