<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  const { store } = $props()
  // svelte-ignore state_referenced_locally
  const { form, payload, field, dirty } = createFormPayload(store)
  const user = field('user')
</script>

<form use:formPayload={form}>
  <input aria-label="Named" name="user.name" />
  <input aria-label="Payload" bind:value={$payload.user.name} />
  <input aria-label="Field" bind:value={$user.name} />
  <input aria-label="Tag" type="checkbox" value="new" bind:group={$payload.tags} />
  <button type="reset">Reset</button>
</form>
<pre>{JSON.stringify({ payload: $payload, dirty: $dirty })}</pre>
