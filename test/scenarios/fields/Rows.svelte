<script>
  import { createFields, createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'
  import TextBox from './TextBox.svelte'
  import TextField from './TextField.svelte'
  import WidgetField from './WidgetField.svelte'

  const { options, expose, spell, onKey, fixed, inline } = $props()
  const { form, rows } = createFormPayload(untrack(() => options))
  const fields = createFields(form)

  untrack(() => expose(form))
</script>

<svelte:document onkeydown={(event) => event.key === 'Escape' && onKey()} />

<form use:formPayload={form}>
  {#each $rows('lines') as line (line.key)}
    <fieldset>
      <TextField name={spell(`${line.name}.sku`)} label="Sku {line.key}" {fixed} />
      {#if inline}
        {@const unit = fields(`${line.name}.unit`)}
        <TextBox {...unit.widget} bind:value={unit.value} lazy />
        <p {...unit.message}>{unit.error}</p>
      {:else}
        <WidgetField name={spell(`${line.name}.unit`)} label="Unit {line.key}" {fixed} lazy />
      {/if}
      {#each $rows(`${line.name}.notes`) as note (note.key)}
        <TextField name={spell(`${note.name}.text`)} label="Note {note.key}" {fixed} />
      {/each}
      <button type="button" onclick={() => form.remove('lines', line.index)}>Remove</button>
      <button type="button" onclick={() => form.move('lines', line.index, line.index + 1)}>Down</button>
    </fieldset>
  {/each}
  <button type="reset">Reset</button>
  <button>Save</button>
</form>
