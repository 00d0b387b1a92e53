<script lang="ts">
  import { createField } from 'form-payload-kit/svelte'

  const { name, label }: { name: string; label: string } = $props()
  const field = createField<number>(() => name)
</script>

<!-- Bits UI has no number field. -->
<div class="field">
  <label {...field.label}>{label}</label>
  <input {...field.control({ type: 'number', step: 'any' })} />
  <small {...field.message}>{field.error}</small>
</div>
