<script setup lang="ts">
import { useFields, useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import BillingDialog from './invoice/BillingDialog.vue'
import DateField from './invoice/DateField.vue'
import { onLineKey, total } from './invoice/lines'
import NumberField from './invoice/NumberField.vue'
import { currencies, initial, newLine, schema, units } from './invoice/schema'
import SelectField from './invoice/SelectField.vue'
import SwitchField from './invoice/SwitchField.vue'
import TextField from './invoice/TextField.vue'

const { form, payload, rows, dirty, succeeded } = useFormPayload({
  schema,
  initial,
  keepRemoved: ['billing'],
  validateOn: 'blur',
  onSubmit: (invoice, { form }) => form.setInitial(invoice),
})
const lines = useFields(form)('lines')
defineExpose({ form })
</script>

<template>
  <form v-form-payload="form" class="invoice" novalidate>
    <TextField name="customer" label="Customer" />
    <TextField name="email" label="Email" type="email" />
    <SelectField name="currency" label="Currency" :options="currencies" />
    <DateField name="due" label="Due" />
    <SwitchField name="remind" label="Send a reminder" />
    <BillingDialog />

    <fieldset
      v-for="{ key, name, index } in rows('lines')"
      :key
      @keydown.capture="onLineKey($event, form, index)"
    >
      <legend>Line {{ index + 1 }}</legend>
      <TextField :name="`${name}.description`" label="Description" />
      <DateField :name="`${name}.delivered`" label="Delivered" />
      <NumberField :name="`${name}.qty`" label="Quantity" />
      <SelectField :name="`${name}.unit`" label="Unit" :options="units" />
      <NumberField :name="`${name}.price`" label="Price" />
      <div class="buttons">
        <SwitchField :name="`${name}.taxed`" label="Add 20% tax" />
        <button type="button" :disabled="!index" @click="form.move('lines', index, index - 1)">
          Move up
        </button>
        <button type="button" @click="form.remove('lines', index)">Remove</button>
      </div>
    </fieldset>

    <p v-bind="lines.message" class="error">{{ lines.error }}</p>
    <div class="buttons">
      <button>Save</button>
      <button type="button" @click="form.append('lines', newLine)">Add a line</button>
      <button type="reset">Reset</button>
      <span role="status">{{ succeeded && !dirty ? 'Saved.' : '' }}</span>
      <b class="total">Total {{ total(payload) }}</b>
    </div>
  </form>
</template>

<style src="./invoice/invoice.css"></style>
