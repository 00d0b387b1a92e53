<script>
  import { createFields, createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import TextField from './TextField.svelte'

  const { onForm } = $props()
  const { form, rows } = createFormPayload({ initial: { items: [{ qty: 1 }, { qty: 2 }], stars: 3 } })
  const stars = createFields(form)('stars')
  // svelte-ignore state_referenced_locally
  onForm?.(form)
</script>

<form use:formPayload={form}>
  {#each $rows('items') as row (row.key)}
    <TextField name="{row.name}.qty" attributes={{ type: 'number' }} />
  {/each}
  <TextField name="note" attributes={{ value: 'None' }} />
  <button type="button" {...stars.wrapper} onclick={() => stars.value++}>{stars.value}</button>
</form>
