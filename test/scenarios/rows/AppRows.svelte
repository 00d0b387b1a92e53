<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { onMount } from 'svelte'
  import { commandsFor, keysOf } from './app-list'

  const { initial, onSave, expose, onKey, counted } = $props()
  const { form } = createFormPayload({ initial: () => initial, onSubmit: (data) => onSave(data) })
  const firstLines = () => keysOf(initial.lines)
  let lines = $state(firstLines())
  const list = commandsFor(() => lines)

  onMount(() => expose(form, list))
</script>

<svelte:document onkeydown={(event) => event.key === 'Escape' && onKey()} />

<form use:formPayload={form} onreset={() => (lines = firstLines())}>
  {#each counted(lines) as line, i (line.key)}
    <fieldset>
      <input name="lines[{i}].sku" />
      {#each ['S', 'M', 'L'] as size (size)}<input type="radio" name="lines[{i}].size" value={size} />{/each}
      <input type="file" name="lines[{i}].photo" />
      {#each line.notes as note, j (note.key)}<input name="lines[{i}].notes[{j}].text" />{/each}
      <button type="button" onclick={() => list.append(`lines[${i}].notes`)}>Note</button>
      <button type="button" onclick={() => list.insert('lines', i)}>Insert</button>
      <button type="button" onclick={() => list.remove('lines', i)}>Remove</button>
      <button type="button" onclick={() => list.move('lines', i, i + 1)}>Down</button>
    </fieldset>
  {/each}
  <button type="button" onclick={() => list.append('lines')}>Append</button>
  <button type="reset">Reset</button>
  <button>Save</button>
</form>
