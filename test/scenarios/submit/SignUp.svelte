<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'

  const { options } = $props()
  const { form, errors, submitting } = createFormPayload(untrack(() => options))
</script>

<form use:formPayload={form}>
  <fieldset disabled={$submitting}>
    <input name="user" />
    <input name="email" type="email" required />
    <button name="intent" value="save">Save</button>
    <button name="intent" value="draft" formnovalidate>Draft</button>
  </fieldset>
  {#each Object.entries($errors) as [path, message] (path)}<p role="alert">{path}: {message}</p>{/each}
</form>
