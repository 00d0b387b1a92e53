<script setup lang="ts">
import type { FormStore } from 'form-payload-kit'
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { reactive, ref } from 'vue'

const props = defineProps<{ store: FormStore; start: object }>()
const { form, payload } = useFormPayload(props.store)
const model = reactive(structuredClone(props.start))
const clicks = ref(0)
</script>

<template>
  <form v-form-payload="form">
    <input v-model="model.note" name="note" aria-label="Note" />
    <input v-model="model.count" name="count" type="number" aria-label="Count" />
    <input v-model="model.rush" name="rush" type="checkbox" aria-label="Rush" />
    <label v-for="item in ['ham', 'egg', 'leek']" :key="item">
      <input v-model="model.toppings" name="toppings" type="checkbox" :value="item" />{{ item }}
    </label>
    <label v-for="item in ['thin', 'deep']" :key="item">
      <input v-model="model.base" name="base" type="radio" :value="item" @click="clicks++" />{{ item }}
    </label>
    <select v-model="model.size" name="size" aria-label="Size">
      <option v-for="item in ['S', 'M', 'L']" :key="item" :value="item">{{ item }}</option>
    </select>
    <select v-model="model.dips" name="dips" multiple aria-label="Dips">
      <option v-for="item in ['bbq', 'mayo', 'chili']" :key="item" :value="item">{{ item }}</option>
    </select>
    <button type="reset">Reset</button>
    <p>{{ clicks }}</p>
    <pre>{{ JSON.stringify({ model, payload }) }}</pre>
  </form>
</template>
