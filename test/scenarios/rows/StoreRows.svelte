<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { onMount } from 'svelte'

  const { initial, onSave, expose, onKey, counted } = $props()
  const { form, rows } = createFormPayload({ initial: () => initial, onSubmit: (data) => onSave(data) })

  onMount(() => expose(form, form))
</script>

<svelte:document onkeydown={(event) => event.key === 'Escape' && onKey()} />

<form use:formPayload={form}>
  {#each counted($rows('lines')) as line (line.key)}
    <fieldset>
      <input name="{line.name}.sku" />
      {#each ['S', 'M', 'L'] as size (size)}<input type="radio" name="{line.name}.size" value={size} />{/each}
      <input type="file" name="{line.name}.photo" />
      {#each $rows(`${line.name}.notes`) as note (note.key)}<input name="{note.name}.text" />{/each}
      <button type="button" onclick={() => form.append(`${line.name}.notes`)}>Note</button>
      <button type="button" onclick={() => form.insert('lines', line.index)}>Insert</button>
      <button type="button" onclick={() => form.remove('lines', line.index)}>Remove</button>
      <button type="button" onclick={() => form.move('lines', line.index, line.index + 1)}>Down</button>
    </fieldset>
  {/each}
  <button type="button" onclick={() => form.append('lines')}>Append</button>
  <button type="reset">Reset</button>
  <button>Save</button>
</form>
