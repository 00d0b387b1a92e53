<script>
  import { formPayload } from 'form-payload-kit/svelte'
  import { onMount, untrack } from 'svelte'

  const { initial, expose } = $props()
  let model = $state(untrack(() => initial))

  onMount(() => expose({ get: () => model, replace: (next) => (model = next) }))
</script>

<form use:formPayload={model}>
  <input name="customer.name" />
  <input name="customer.age" type="number" />
  <input name="gift" type="checkbox" />
  {#if model.gift}<input name="message" />{/if}
  <select name="shipping">
    {#each [1, 2, 3] as id (id)}<option value={id}>{id}</option>{/each}
  </select>
  {#each ['x', 'y'] as tag (tag)}<input name="tags" type="checkbox" value={tag} />{/each}
  {#each model.lines as line, i (line.id ?? i)}
    <fieldset>
      <input name="lines[{i}].sku" />
      {#each ['S', 'M', 'L'] as size (size)}<input type="radio" name="lines[{i}].size" value={size} />{/each}
      <button type="button" onclick={() => model.lines.splice(i, 1)}>Remove</button>
    </fieldset>
  {/each}
  <h1>{model.customer?.name}</h1>
  <button type="reset">Reset</button>
</form>
