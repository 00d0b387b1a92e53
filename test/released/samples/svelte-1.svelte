<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  const { form, payload, rows, dirty } = createFormPayload({
    initial: { customer: '', items: [{ sku: 'A1', qty: 1 }] },
    onSubmit: (order) => console.log(order),
  })
</script>

<form use:formPayload={form}>
  <input name="customer" required />
  {#each $rows('items') as row (row.key)}
    <p>
      <input name="{row.name}.sku" />
      <input name="{row.name}.qty" type="number" />
      <button type="button" onclick={() => form.remove('items', row.index)}>Remove</button>
    </p>
  {/each}
  <button type="button" onclick={() => form.append('items', { sku: '', qty: 1 })}>Add</button>
  <button disabled={!$dirty}>Save {$payload.items?.length} lines</button>
</form>
