<script lang="ts">
  import { createFormPayload } from 'form-payload-kit/svelte'

  const { options } = $props()
  // svelte-ignore state_referenced_locally
  export const api = createFormPayload<any>(options)
  const { form, payload } = api

  let open = $state(true)
  export const toggle = () => (open = !open)
</script>

<form {@attach form.attach}>
  <input name="a" />
  {#if open}<input name="b" />{/if}
  <p>{$payload.a}</p>
</form>
