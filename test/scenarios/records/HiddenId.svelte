<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  const { records, onSubmit } = $props()
  let at = $state(0)
  const { form, payload } = createFormPayload({
    initial: () => records[at],
    onSubmit: (data) => onSubmit(data),
  })
</script>

<form use:formPayload={form}>
  <input type="hidden" name="id" defaultValue={form.get('id') ?? ''} />
  <input name="name" defaultValue={form.get('name') ?? ''} />
  <h1>{$payload.id}</h1>
  <button type="button" onclick={() => at++}>Next</button>
  <button type="button" onclick={() => form.reset(records[1])}>Load</button>
  <button type="reset">Reset</button>
  <button>Save</button>
</form>
