<script lang="ts">
  import { createField } from 'form-payload-kit/svelte'

  const { name, label }: { name: string; label: string } = $props()
  const field = createField(() => name)
</script>

<div class="field">
  <label {...field.label}><input {...field.control({ type: 'checkbox' })} /> {label}</label>
  <small {...field.message}>{field.error}</small>
</div>
