<script lang="ts">
  import { createField } from 'form-payload-kit/svelte'

  const { name, label, type = 'text' }: { name: string; label: string; type?: string } = $props()
  const field = createField(() => name)
</script>

<div class="field">
  <label {...field.label}>{label}</label>
  <input {...field.control({ type })} />
  <small {...field.message}>{field.error}</small>
</div>
