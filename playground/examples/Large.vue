<script setup lang="ts">
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'

const tableOf = (value: number) => Array.from({ length: 200 }, () => Array<number>(5).fill(value))
const table = tableOf(0)
const { form, changed } = useFormPayload({ initial: { table } })
defineExpose({ form })
</script>

<template>
  <form v-form-payload="form">
    <div class="buttons">
      <button type="button" @click="form.set('table', tableOf(1))">Fill with ones</button>
      <button type="reset">Reset</button>
      <span role="status">{{ changed.length }} changed</span>
    </div>
    <div v-once class="cells">
      <template v-for="(cells, row) in table" :key="row">
        <input
          v-for="(_, column) in cells"
          :key="column"
          :name="`table[${row}][${column}]`"
          :aria-label="`Row ${row + 1}, column ${column + 1}`"
          type="number"
        />
      </template>
    </div>
  </form>
</template>
