<!-- Shows one key of one field. -->
<script>
  import { createField } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'
  import { counted } from './renders'

  const { name, fact, options } = $props()
  const field = untrack(() => createField(() => name, options))
  const label = $derived(`${name} ${fact}`)
</script>

<pre title={label}>{JSON.stringify(counted(label, field[fact]) ?? null)}</pre>
{#if fact === 'touched'}<button type="button" onclick={field.touch}>Touch {name}</button>{/if}
