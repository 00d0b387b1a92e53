<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import City from './City.svelte'

  const { store } = $props()
  // svelte-ignore state_referenced_locally
  const { form, payload, dirty } = createFormPayload(store)
  const { form: other, payload: otherPayload, dirty: otherDirty } = createFormPayload()
  let open = $state(true)
</script>

<button id="toggle" onclick={() => (open = !open)}>Toggle</button>
{#if open}
  <form id="profile" use:formPayload={form}>
    <label>Name <input name="name" /></label>
    <label>Red <input name="colour" type="radio" value="red" /></label>
    <City store={form} />
    <button type="reset">Reset</button>
  </form>
{/if}
<form id="other" {@attach other.attach}>
  <label>Other name <input name="name" /></label>
  <label>Blue <input name="colour" type="radio" value="blue" /></label>
</form>
<pre id="first">{JSON.stringify({ payload: $payload, dirty: $dirty })}</pre>
<pre id="second">{JSON.stringify({ payload: $otherPayload, dirty: $otherDirty })}</pre>
