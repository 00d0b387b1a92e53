<script lang="ts">
  import { Select } from 'bits-ui'
  import { createField } from 'form-payload-kit/svelte'

  const { name, label, options }: { name: string; label: string; options: Record<string, string> } = $props()
  const field = createField<string>(() => name, { blank: '' })
</script>

<div class="field">
  <label {...field.label}>{label}</label>
  <Select.Root type="single" bind:value={field.value}>
    <Select.Trigger {...field.widget} class="select">{options[field.value] ?? 'Choose…'}</Select.Trigger>
    <Select.Portal>
      <Select.Content class="popup" sideOffset={4} aria-label={label}>
        {#each Object.entries(options) as [value, text] (value)}
          <Select.Item {value} label={text}>{text}</Select.Item>
        {/each}
      </Select.Content>
    </Select.Portal>
  </Select.Root>
  <small {...field.message}>{field.error}</small>
</div>
