<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'

  const { options, expose } = $props()
  const { form, payload, rows, errors, changed } = createFormPayload(untrack(() => options))

  untrack(() => expose(form))
</script>

<form use:formPayload={form}>
  <input name="code" />
  <input name="price" type="number" />
  <input name="paid" type="checkbox" />
  {#each $rows('lines') as row (row.key)}<p><input name="{row.name}.sku" /></p>{/each}
  <button>Save</button>
  <button formnovalidate>Draft</button>
  <button type="reset">Reset</button>
  <button type="button" onclick={() => form.append('lines', { sku: '' })}>Add</button>
  <button type="button" onclick={() => ($payload.tags = [...($payload.tags ?? []), 'new'])}>Tag</button>
  <h1>{$changed.join()}</h1>
  <h2>{$payload.tags?.join()}</h2>
  <h3>{$errors.constructor}{$errors.toString}</h3>
  {#each Object.entries($errors) as [path, message] (path)}<p role="alert">{path}: {message}</p>{/each}
</form>
