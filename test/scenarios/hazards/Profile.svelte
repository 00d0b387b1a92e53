<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  const { store, whenReset } = $props()
  // svelte-ignore state_referenced_locally
  const { form, payload, dirty, touched } = createFormPayload(store)
</script>

<form use:formPayload={form} onreset={whenReset}>
  <input aria-label="Name" name="name" />
  <input aria-label="Red" name="colours" type="checkbox" value="red" />
  <input aria-label="Blue" name="colours" type="checkbox" value="blue" />
  <input aria-label="City" name="address.city" />
  <input name="token" type="hidden" />
  <button type="reset">Reset</button>
</form>
<pre>{JSON.stringify({ payload: $payload, dirty: $dirty, touched: $touched })}</pre>
