<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'

  const { records, onSubmit, expose } = $props()
  let at = $state(0)
  let shipping = $state(0)
  const { form, payload, rows, dirty } = createFormPayload({
    initial: () => records[at],
    onSubmit: (data) => onSubmit(data),
  })
  const cost = (line) => (line?.qty ?? 0) * 10
  const total = $derived(($payload.lines ?? []).reduce((sum, line) => sum + cost(line), shipping))

  untrack(() => expose(form))
</script>

<form use:formPayload={form}>
  {#each $rows('lines') as row (row.key)}
    <p>
      <input name="{row.name}.qty" type="number" />
      <input name="{row.name}.cost" type="number" readonly value={cost($payload.lines[row.index])} />
      <button type="button" onclick={() => form.remove('lines', row.index)}>Remove {row.index}</button>
    </p>
  {/each}
  <input name="total" readonly value={total} />
  <button type="button" onclick={() => form.append('lines', { qty: 1 })}>Add</button>
  <button type="button" onclick={() => (shipping = 5)}>Ship</button>
  <button type="button" onclick={() => at++}>Next</button>
  <button type="reset">Reset</button>
  <button>Save</button>
  <pre>{JSON.stringify({ payload: $payload, dirty: $dirty })}</pre>
</form>
