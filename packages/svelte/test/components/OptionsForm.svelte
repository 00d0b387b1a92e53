<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  const { options } = $props()
  // svelte-ignore state_referenced_locally
  export const api = createFormPayload<any>(options)
  const { form, payload } = api
</script>

<form use:formPayload={form}>
  <input name="a" />
  <input name="b" />
  <p>{$payload.a}</p>
</form>
