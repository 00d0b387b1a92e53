<script lang="ts">
  import { createField } from 'form-payload-kit/svelte'

  const { name }: { name: string } = $props()
  const field = createField(() => name)
</script>

<div>
  <label {...field.label}>{name}</label>
  <input {...field.control()} />
  <p {...field.message}>{field.error}</p>
</div>
