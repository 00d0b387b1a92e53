<script setup>
import { vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'

const props = defineProps({
  initial: { type: Object, required: true },
  expose: { type: Function, required: true },
})
const model = ref(props.initial)

props.expose({ get: () => model.value, replace: (next) => (model.value = next) })
</script>

<template>
  <form v-form-payload="model">
    <input name="customer.name" />
    <input name="customer.age" type="number" />
    <input name="gift" type="checkbox" />
    <input v-if="model.gift" name="message" />
    <select name="shipping">
      <option v-for="id in [1, 2, 3]" :key="id" :value="id">{{ id }}</option>
    </select>
    <input v-for="tag in ['x', 'y']" :key="tag" name="tags" type="checkbox" :value="tag" />
    <fieldset v-for="(line, i) in model.lines" :key="line.id ?? i">
      <input :name="`lines[${i}].sku`" />
      <input
        v-for="size in ['S', 'M', 'L']"
        :key="size"
        type="radio"
        :name="`lines[${i}].size`"
        :value="size"
      />
      <button type="button" @click="model.lines.splice(i, 1)">Remove</button>
    </fieldset>
    <h1>{{ model.customer?.name }}</h1>
    <button type="reset">Reset</button>
  </form>
</template>
