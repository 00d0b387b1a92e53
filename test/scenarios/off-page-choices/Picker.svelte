<script>
  import { createFormPayload, formPayload, formValue } from 'form-payload-kit/svelte'

  const { options, kind, items, pageSize, reuse } = $props()
  // svelte-ignore state_referenced_locally
  const { form, payload, dirty } = createFormPayload(options)
  let filter = $state('')
  let page = $state(0)
  const label = (item) => item.name ?? String(item)
  const key = (item, index) => (reuse ? index : label(item))
  const listed = $derived(
    items
      .filter((item) => !filter || filter.includes(label(item)))
      .slice(page * pageSize, (page + 1) * pageSize),
  )
</script>

<form use:formPayload={form}>
  <input bind:value={filter} aria-label="Filter" />
  <button type="button" onclick={() => page--}>Previous</button>
  <button type="button" onclick={() => page++}>Next</button>
  <button type="button" onclick={() => form.set('sel', items.slice(-2))}>Last two</button>
  <button type="button" onclick={() => form.set('sel', [])}>None</button>
  <button type="reset">Reset</button>
  <button>Save</button>
  {#if kind === 'select'}
    <select name="sel" multiple size="6">
      {#each listed as item, i (key(item, i))}<option value={item}>{label(item)}</option>{/each}
    </select>
  {:else}
    {#each listed as item, i (key(item, i))}
      <label>
        {#if item.name}
          <input use:formValue={item} name="sel" type={kind} />
        {:else}
          <input name="sel" type={kind} value={item} />
        {/if}
        {label(item)}
      </label>
    {/each}
  {/if}
</form>
<pre>{JSON.stringify({ sel: $payload.sel, dirty: $dirty })}</pre>
