<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'

  const { options, method } = $props()
  const { form, errors, submitCount } = createFormPayload(untrack(() => options))
</script>

<dialog>
  <form use:formPayload={form} {method}>
    <input name="title" required />
    <button value="save">Save</button>
    <button value="cancel" formmethod="dialog" formnovalidate>Cancel</button>
    <button value="close" formnovalidate>Close</button>
    <p role="alert">{$errors.title}</p>
    <h1>{$submitCount}</h1>
  </form>
</dialog>
