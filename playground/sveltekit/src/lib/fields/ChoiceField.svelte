<script lang="ts">
  import { createField } from 'form-payload-kit/svelte'

  type Props = { name: string; label: string; type: 'radio' | 'checkbox'; choices: Record<string, string> }
  const { name, label, type, choices }: Props = $props()
  const field = createField(() => name)
</script>

<fieldset class="field">
  <legend>{label}</legend>
  {#each Object.entries(choices) as [value, text] (value)}
    <label><input {...field.control({ type, value })} /> {text}</label>
  {/each}
  <small {...field.message}>{field.error}</small>
</fieldset>
