<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { away } from './motion'

  const { initial, owner, motion } = $props()
  const { form, payload, rows } = createFormPayload({ initial: () => initial })
  // svelte-ignore state_referenced_locally
  const own = $state(initial.lines.map((_, index) => index))
  let added = 100
  const keys = $derived(owner === 'store' ? $rows('lines').map((row) => row.key) : own)
  const remove = (index) => (owner === 'store' ? form.remove('lines', index) : own.splice(index, 1))
  const add = () => (owner === 'store' ? form.append('lines', {}) : own.push(added++))
</script>

<form use:formPayload={form}>
  <input type="hidden" name="order" value="7" />
  <button type="button" onclick={add}>Add</button>
  <button>Save</button>
  {#each keys as key, i (key)}
    <fieldset transition:away={motion}>
      <input name="lines[{i}].sku" required />
      {#each ['S', 'L'] as size (size)}<input type="radio" name="lines[{i}].size" value={size} />{/each}
      <button type="button" onclick={() => remove(i)}>Remove</button>
    </fieldset>
  {/each}
</form>
<pre>{JSON.stringify($payload.lines ?? [])}</pre>
