<script lang="ts">
  import { Switch } from 'bits-ui'
  import { createField } from 'form-payload-kit/svelte'

  const { name, label }: { name: string; label: string } = $props()
  const field = createField<boolean>(() => name, { blank: false })
</script>

<div class="field toggle">
  <Switch.Root {...field.widget} bind:checked={field.value}><Switch.Thumb /></Switch.Root>
  <label {...field.label}>{label}</label>
  <small {...field.message}>{field.error}</small>
</div>
