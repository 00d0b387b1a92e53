<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  export const api = createFormPayload({ initial: { id: 7, customer: { name: 'Ada' }, qty: 1, tags: ['a'] } })
  const { form, payload, dirty, field } = api
  const qty = field('qty')

  export function rename(name: string) {
    $payload.customer!.name = name
  }
</script>

<form use:formPayload={form}>
  <input name="customer.name" />
  <input name="qty" type="number" />
  <input name="tags" type="checkbox" value="a" />
  <input name="tags" type="checkbox" value="b" />
  <input id="bound-name" bind:value={$payload.customer!.name} />
  <input id="bound-qty" type="number" bind:value={$qty} />
  <button disabled={!$dirty}>Save {$payload.qty} for {$payload.customer?.name}</button>
</form>
