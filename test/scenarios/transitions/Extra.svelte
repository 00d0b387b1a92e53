<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { away } from './motion'

  const { options, hide, motion } = $props()
  // svelte-ignore state_referenced_locally
  const { form, payload, dirty, errors, valid } = createFormPayload(options)
  let open = $state(true)
  let locked = $state(false)
</script>

<button onclick={() => (open = !open)}>Toggle</button>
<button onclick={() => (locked = !locked)}>Lock</button>
{#if open || hide !== 'form'}
  <form use:formPayload={form} transition:away={motion}>
    <button>Save</button>
    <input name="name" />
    {#if open || !hide.startsWith('remove')}
      <section hidden={!open && hide === 'show'} inert={locked} transition:away={motion}>
        <input name="vat" required />
      </section>
    {/if}
  </form>
{/if}
<pre>{JSON.stringify({ payload: $payload, dirty: $dirty, errors: $errors, valid: $valid })}</pre>
