<script>
  import { createField } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'
  import { counted, made } from './renders'
  import TextBox from './TextBox.svelte'

  const { name, label, options, fixed, lazy } = $props()
  const field = untrack(() => createField(fixed ? name : () => name, options))

  untrack(() => made.set(label, field))
</script>

<label {...field.label}>{label}</label>
<TextBox
  {...counted(label, field.widget)}
  bind:value={() => counted(label, field.value), (value) => (field.value = value)}
  {lazy}
/>
<p {...field.message}>{counted(label, field.error)}</p>
