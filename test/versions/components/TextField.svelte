<script>
  import { createField } from 'form-payload-kit/svelte'

  const { name, attributes } = $props()
  const field = createField(() => name)
</script>

<label {...field.label}>{name}</label>
<input {...field.control(attributes)} />
<p {...field.message}>{field.error}</p>
