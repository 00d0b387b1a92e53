<script setup lang="ts">
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { save, schema } from './order-server'

const { form, rows, errors, submitting, succeeded, submitError } = useFormPayload({
  schema,
  initial: {
    customer: { email: 'ada@example.com' },
    due: new Date('2030-03-14'),
    items: [
      { code: 'TEA', qty: 2 },
      { code: 'GONE', qty: 1 },
    ],
  },
  validateOn: 'blur',
  onSubmit: save,
})
defineExpose({ form })
</script>

<template>
  <form v-form-payload="form" novalidate>
    <label>
      Email
      <input name="customer.email" type="email" />
      <small>{{ errors['customer.email'] }}</small>
    </label>
    <label>
      Due
      <input name="due" type="date" />
      <small>{{ errors.due }}</small>
    </label>

    <fieldset v-for="{ key, name, index } in rows('items')" :key class="line">
      <legend>Line {{ index + 1 }}</legend>
      <label>
        Code
        <input :name="`${name}.code`" />
        <small>{{ errors[`${name}.code`] }}</small>
      </label>
      <label>
        Quantity
        <input :name="`${name}.qty`" type="number" />
        <small>{{ errors[`${name}.qty`] }}</small>
      </label>
      <button
        type="button"
        aria-label="Move up"
        :disabled="!index"
        @click="form.move('items', index, index - 1)"
      >
        ↑
      </button>
      <button type="button" aria-label="Remove" @click="form.remove('items', index)">✕</button>
    </fieldset>

    <p class="error" role="alert">{{ errors.items ?? submitError?.toString() }}</p>
    <div class="buttons">
      <button>{{ submitting ? 'Saving…' : 'Save' }}</button>
      <button type="button" @click="form.append('items', { code: '', qty: 1 })">Add a line</button>
      <button type="reset">Reset</button>
      <span role="status">{{ succeeded ? 'Saved.' : '' }}</span>
    </div>
  </form>
</template>
