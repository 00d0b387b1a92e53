<script setup lang="ts">
import { useField, useFormContext } from 'form-payload-kit/vue'

const props = defineProps<{ name: string; noun: string; blank: object }>()
const { rows } = useFormContext()
const list = useField(() => props.name)
</script>

<template>
  <div class="rows">
    <fieldset
      v-for="{ key, index, name: row } in rows(name)"
      :key
      class="row"
      :aria-label="`${noun} ${index + 1}`"
    >
      <slot :row :number="index + 1" />
      <div class="tools">
        <button v-bind="list.button('move', index, index - 1)" :aria-label="`Move ${noun} up`">↑</button>
        <button v-bind="list.button('move', index, index + 1)" :aria-label="`Move ${noun} down`">↓</button>
        <button v-bind="list.button('remove', index)" :aria-label="`Remove ${noun}`">×</button>
      </div>
    </fieldset>
    <button v-bind="list.button('append', blank)">Add a {{ noun }}</button>
  </div>
</template>
