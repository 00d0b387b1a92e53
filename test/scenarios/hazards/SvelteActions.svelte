<script>
  import { createFormPayload, formPayload, formValue } from 'form-payload-kit/svelte'

  const { kind, onAttach } = $props()
  const model = $state({ user: { name: 'Ada' } })
  let size = $state('M')
  let count = $state(0)
  let seen = $state()
  const { form, payload, dirty } = createFormPayload({ initial: { owner: { id: 2 } } })
  // Subscribers run while a form is being attached, and this one reads state.
  const attached = createFormPayload().form
  attached.subscribe((state) => (seen = [count, state.payload]))
</script>

{#if kind === 'children'}
  <form use:formPayload={form}>
    {#each [1, 2] as id (id)}
      <input aria-label="Owner {id}" name="owner" type="radio" use:formValue={{ id }} />
    {/each}
    <select aria-label="Size" name="size" bind:value={size}><option>S</option><option>M</option></select>
  </form>
  <pre>{JSON.stringify({ payload: $payload, dirty: $dirty, size })}</pre>
{:else if kind === 'deep'}
  <form use:formPayload={model}><input aria-label="Name" name="user.name" /></form>
  <button onclick={() => (model.user.name = 'Grace')}>Rename</button>
  <pre>{JSON.stringify(model)}</pre>
{:else}
  <form {@attach (node) => (onAttach(), attached.attach(node))}><input aria-label="Name" name="name" /></form>
  <button onclick={() => count++}>Count</button>
  <pre>{JSON.stringify(seen)}</pre>
{/if}
