<script>
  import { createFormPayload } from 'form-payload-kit/svelte'

  const { store } = $props()
  // svelte-ignore state_referenced_locally
  const { field } = createFormPayload(store)
  const name = field('name')
  const city = field('city')
  let asking = $state(false)
</script>

<p>Hello {$name}</p>
<button type="button" onclick={() => (asking = !asking)}>Ask</button>
<button type="button" onclick={() => ($city = 'Paris')}>Paris</button>
{#if asking}<label>City <input name="city" /></label>{/if}
