<script>
  import { createFields, createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'
  import TextField from './TextField.svelte'
  import WidgetField from './WidgetField.svelte'

  const { options, expose } = $props()
  const { form } = createFormPayload(untrack(() => options))
  const fields = createFields(form)
  const groups = [
    { name: 'tags', type: 'checkbox', values: ['a b', 'a-b', 'a_b'] },
    { name: 'size', type: 'radio', values: [1, 2] },
  ]

  untrack(() => expose?.(form))
</script>

<form use:formPayload={form}>
  <TextField name="name" label="Name" attributes={{ 'aria-describedby': 'hint' }} />
  <p id="hint">In full.</p>
  <TextField name="terms" label="Terms" attributes={{ type: 'checkbox' }} />
  <WidgetField name="age" label="Age" options={{ codec: 'text' }} />
  <label {...fields('bio').label}>Bio</label>
  <textarea {...fields('bio').control({ type: 'textarea' })}></textarea>
  <p {...fields('bio').message}>{fields('bio').error}</p>
  <label {...fields('role').label}>Role</label>
  <select {...fields('role').control({ type: 'select' })}>
    <option>guest</option>
    <option>editor</option>
    <option>owner</option>
  </select>
  <p {...fields('role').message}>{fields('role').error}</p>
  {#each groups as { name, type, values } (name)}
    <fieldset>
      <legend>{name}</legend>
      {#each values as value (value)}
        <input {...fields(name).control({ type, value })} />
        <label for={fields(name).control({ type, value }).id}>{value}</label>
      {/each}
      <p {...fields(name).message}>{fields(name).error}</p>
    </fieldset>
  {/each}
  <button type="reset">Reset</button>
  <button>Save</button>
</form>
