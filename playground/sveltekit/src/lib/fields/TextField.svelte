<script lang="ts">
  import { createField } from 'form-payload-kit/svelte'

  const { name, label, type }: { name: string; label: string; type?: string } = $props()
  const field = createField(() => name)
</script>

<div class="field">
  <label {...field.label}>{label}</label>
  {#if type === 'textarea'}
    <textarea {...field.control({ type: 'textarea' })}>{field.text}</textarea>
  {:else}
    <input {...field.control({ type })} />
  {/if}
  <small {...field.message}>{field.error}</small>
</div>
