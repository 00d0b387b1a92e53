<script lang="ts">
  import { createFields, createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import BillingDialog from './invoice/BillingDialog.svelte'
  import DateField from './invoice/DateField.svelte'
  import { onLineKey, total } from './invoice/lines'
  import NumberField from './invoice/NumberField.svelte'
  import { currencies, initial, newLine, schema, units } from './invoice/schema'
  import SelectField from './invoice/SelectField.svelte'
  import SwitchField from './invoice/SwitchField.svelte'
  import TextField from './invoice/TextField.svelte'

  export const { form, payload, rows, dirty, succeeded } = createFormPayload({
    schema,
    initial,
    keepRemoved: ['billing'],
    validateOn: 'blur',
    onSubmit: (invoice, { form }) => form.setInitial(invoice),
  })
  const lines = createFields(form)('lines')
</script>

<form use:formPayload={form} class="invoice" novalidate>
  <TextField name="customer" label="Customer" />
  <TextField name="email" label="Email" type="email" />
  <SelectField name="currency" label="Currency" options={currencies} />
  <DateField name="due" label="Due" />
  <SwitchField name="remind" label="Send a reminder" />
  <BillingDialog />

  {#each $rows('lines') as { key, name, index } (key)}
    <fieldset onkeydowncapture={(event) => onLineKey(event, form, index)}>
      <legend>Line {index + 1}</legend>
      <TextField name="{name}.description" label="Description" />
      <DateField name="{name}.delivered" label="Delivered" />
      <NumberField name="{name}.qty" label="Quantity" />
      <SelectField name="{name}.unit" label="Unit" options={units} />
      <NumberField name="{name}.price" label="Price" />
      <div class="buttons">
        <SwitchField name="{name}.taxed" label="Add 20% tax" />
        <button type="button" disabled={!index} onclick={() => form.move('lines', index, index - 1)}>
          Move up
        </button>
        <button type="button" onclick={() => form.remove('lines', index)}>Remove</button>
      </div>
    </fieldset>
  {/each}

  <p {...lines.message} class="error">{lines.error}</p>
  <div class="buttons">
    <button>Save</button>
    <button type="button" onclick={() => form.append('lines', newLine)}>Add a line</button>
    <button type="reset">Reset</button>
    <span role="status">{$succeeded && !$dirty ? 'Saved.' : ''}</span>
    <b class="total">Total {total($payload)}</b>
  </div>
</form>

<style>
  @import './invoice/invoice.css';
</style>
