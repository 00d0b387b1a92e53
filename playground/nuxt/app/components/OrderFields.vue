<script setup lang="ts">
import { blankItem, days, extras, shipping, teams } from '#shared/order'
</script>

<template>
  <!-- Without JavaScript, Enter presses the first submit button. -->
  <button class="unseen" tabindex="-1" aria-hidden="true">Save</button>
  <HiddenField name="id" />

  <div class="columns">
    <TextField name="customer" label="Name" />
    <SelectField name="team" label="Team" :choices="teams" />
    <TextField name="discount" label="Discount in %" />
    <TextField name="due" label="Due" type="date" />
    <TextField name="opens" label="Door opens" type="time" />
    <TextField name="call" label="Call ahead" type="datetime-local" />
    <TextField name="billed" label="Billing month" type="month" />
    <TextField name="packed" label="Packing week" type="week" />
    <TextField name="password" label="New password" type="password" />
    <TextField name="address" label="Address" type="textarea" />
    <SelectField name="days[]" label="Delivery days" :choices="days" multiple />
    <TextField name="note" label="Note" type="file" />
    <ChoiceField name="shipping" label="Shipping" type="radio" :choices="shipping" />
    <ChoiceField name="extras[]" label="Extras" type="checkbox" :choices="extras" />
    <CheckField name="wrap" label="Gift wrap" />
  </div>

  <RowList v-slot="{ row: item }" name="items" noun="line" :blank="blankItem">
    <HiddenField :name="`${item}.id`" />
    <TextField :name="`${item}.product`" label="Product" />
    <TextField :name="`${item}.quantity`" label="Quantity" type="number" />
    <RowList v-slot="{ row, number }" :name="`${item}.labels`" noun="label" :blank="{ text: '' }">
      <TextField :name="`${row}.text`" :label="`Label ${number}`" />
    </RowList>
  </RowList>

  <SaveBar />
</template>
