<script lang="ts">
  import type { FormStore } from 'form-payload-kit'
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'

  const { store, start }: { store: FormStore; start: object } = $props()
  const { form, payload } = createFormPayload(untrack(() => store))
  const model = $state(untrack(() => structuredClone(start)))
  let clicks = $state(0)
</script>

<form use:formPayload={form}>
  <input bind:value={model.note} name="note" aria-label="Note" />
  <input bind:value={model.count} name="count" type="number" aria-label="Count" />
  <input bind:checked={model.rush} name="rush" type="checkbox" aria-label="Rush" />
  {#each ['ham', 'egg', 'leek'] as item (item)}
    <label><input bind:group={model.toppings} name="toppings" type="checkbox" value={item} />{item}</label>
  {/each}
  {#each ['thin', 'deep'] as item (item)}
    <label>
      <input bind:group={model.base} name="base" type="radio" value={item} onclick={() => clicks++} />{item}
    </label>
  {/each}
  <select bind:value={model.size} name="size" aria-label="Size">
    {#each ['S', 'M', 'L'] as item (item)}<option value={item}>{item}</option>{/each}
  </select>
  <select bind:value={model.dips} name="dips" multiple aria-label="Dips">
    {#each ['bbq', 'mayo', 'chili'] as item (item)}<option value={item}>{item}</option>{/each}
  </select>
  <button type="reset">Reset</button>
  <p>{clicks}</p>
  <pre>{JSON.stringify({ model, payload: $payload })}</pre>
</form>
