<script>
  import { createFormPayload, formPayload, formValue } from 'form-payload-kit/svelte'

  const { store } = $props()
  // svelte-ignore state_referenced_locally
  const { form, dirty, field } = createFormPayload(store)
  const name = field('name')
  const own = createFormPayload({ initial: () => ({ name: 'Own' }) })
  const model = $state({ name: 'Model' })
</script>

<form id="shared" use:formPayload={form}><input name="name" aria-label="Name" /></form>
<form {@attach own.form.attach}>
  <input name="name" /><input use:formValue={model} name="who" type="radio" />
</form>
<form use:formPayload={model}><input name="name" /></form>
<form use:formPayload={() => {}}><input name="name" /></form>
<p>{$name} {$dirty}</p>
