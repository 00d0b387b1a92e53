<script lang="ts">
  import { createField } from 'form-payload-kit/svelte'

  const { name, label, type }: { name: string; label: string; type?: string } = $props()
  const field = createField(() => name)
</script>

<div class="field">
  <label {...field.label}>{label}</label>
  {#if type === 'textarea'}
    <!-- Svelte empties a plain textarea as it hydrates, and what was typed in it is lost. -->
    <svelte:element this={'textarea'} {...field.control({ type: 'textarea' })}>{field.text}</svelte:element>
  {:else}
    <input {...field.control({ type })} />
  {/if}
  <small {...field.message}>{field.error}</small>
</div>
