<script lang="ts">
  import { createField } from 'form-payload-kit/svelte'

  type Props = { name: string; label: string; multiple?: boolean; choices: Record<string, string> }
  const { name, label, multiple, choices }: Props = $props()
  const field = createField(() => name)
</script>

<div class="field">
  <label {...field.label}>{label}</label>
  <select {...field.control({ type: 'select', multiple })}>
    {#each Object.entries(choices) as [value, text] (value)}
      <option {...field.option(value)}>{text}</option>
    {/each}
  </select>
  <small {...field.message}>{field.error}</small>
</div>
