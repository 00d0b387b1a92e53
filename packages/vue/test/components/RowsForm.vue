<script setup lang="ts">
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'

const { form, payload, rows } = useFormPayload({
  initial: {
    items: [
      { id: 1, title: 'a', size: 's' },
      { id: 2, title: 'b', size: 'l' },
    ],
  },
})
defineExpose({ api: { form, payload } })
</script>

<template>
  <form v-form-payload="form">
    <fieldset v-for="row in rows('items')" :key="row.key">
      <input :name="`${row.name}.title`" type="text" />
      <input :name="`${row.name}.size`" type="radio" value="s" />
      <input :name="`${row.name}.size`" type="radio" value="l" />
    </fieldset>
  </form>
</template>
