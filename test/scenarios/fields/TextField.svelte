<script>
  import { createField } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'
  import { counted } from './renders'

  const { name, label, attributes, fixed } = $props()
  const field = createField(untrack(() => (fixed ? name : () => name)))
</script>

<label {...field.label}>{label}</label>
<input {...counted(label, field.control(attributes))} />
<p {...field.message}>{counted(label, field.error)}</p>
