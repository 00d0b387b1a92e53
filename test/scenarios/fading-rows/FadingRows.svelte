<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { onMount, untrack } from 'svelte'
  import { fade } from 'svelte/transition'

  const { initial, owner, onSave, expose } = $props()
  const { form, rows } = createFormPayload({ initial: () => initial, onSubmit: (data) => onSave(data) })
  const model = $state(untrack(() => structuredClone(initial)))
  const lines = $derived(
    owner === 'store' ? $rows('lines').map((row) => row.key) : model.lines.map((line) => line.id),
  )
  const remove = (index) => (owner === 'store' ? form.remove('lines', index) : model.lines.splice(index, 1))

  onMount(() => expose(() => (owner === 'object' ? $state.snapshot(model) : form.getState().payload)))
</script>

<form use:formPayload={owner === 'object' ? model : form}>
  {#each lines as key, i (key)}
    <fieldset out:fade={{ duration: 60_000 }}>
      <input name="lines[{i}].sku" required />
      {#each ['S', 'M', 'L'] as size (size)}<input type="radio" name="lines[{i}].size" value={size} />{/each}
      <button type="button" onclick={() => remove(i)}>Remove</button>
    </fieldset>
  {/each}
  <button type="reset">Reset</button>
  <button>Save</button>
</form>
