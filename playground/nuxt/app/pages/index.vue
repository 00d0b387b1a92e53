<script setup lang="ts">
import { toFormData } from 'form-payload-kit'
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { blankItem, firstOrder, schema } from '#shared/order'

defineOptions({ name: 'OrderPage' })
useHead({ title: 'Order in Nuxt' })

const received = ref<string>()

const { form, payload, rows, errors, dirty, submitting, submitError } = useFormPayload({
  schema,
  initial: firstOrder,
  async onSubmit(_order, context) {
    // The server runs the same schema, so it is sent the schema's input.
    const response = await fetch('/api/orders', { method: 'POST', body: toFormData(context.payload) })
    if (response.status === 422) return response.json()
    if (!response.ok) throw new Error(response.statusText)
    received.value = (await response.json()).received
    form.setInitial(context.payload)
  },
})
</script>

<template>
  <main>
    <h1>Order in Nuxt</h1>

    <form v-form-payload="form" method="post">
      <label>
        Name
        <input name="customer" />
        <FieldError :message="errors.customer" />
      </label>
      <label>
        Due
        <input name="due" type="date" />
        <FieldError :message="errors.due" />
      </label>

      <fieldset v-for="row in rows('items')" :key="row.key">
        <label>
          Product
          <input :name="`${row.name}.product`" :value.attr="payload.items?.[row.index]?.product" />
          <FieldError :message="errors[`${row.name}.product`]" />
        </label>
        <label>
          Quantity
          <input
            :name="`${row.name}.quantity`"
            type="number"
            :value.attr="payload.items?.[row.index]?.quantity"
          />
          <FieldError :message="errors[`${row.name}.quantity`]" />
        </label>
        <button type="button" @click="form.remove('items', row.index)">Remove</button>
      </fieldset>
      <button type="button" @click="form.append('items', blankItem)">Add a line</button>

      <label
        ><input name="wrap" type="checkbox" :checked.attr="firstOrder.wrap || undefined" /> Gift wrap</label
      >
      <label>
        Note
        <input name="note" type="file" />
        <FieldError :message="errors.note" />
      </label>

      <footer>
        <button :disabled="submitting">Save</button>
        <span v-if="dirty">Unsaved changes</span>
        <FieldError v-if="submitError" message="The order could not be sent." />
      </footer>
    </form>

    <template v-if="received">
      <h2>The server received</h2>
      <pre>{{ received }}</pre>
    </template>
  </main>
</template>
