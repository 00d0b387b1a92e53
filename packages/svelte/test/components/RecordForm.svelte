<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  let record = $state<{ a: string; b: string }>()
  export const api = createFormPayload({ initial: () => record })
  export const load = (next: typeof record) => (record = next)
  export const current = () => record
</script>

<form use:formPayload={api.form}>
  <input name="a" />
  <input name="b" />
</form>
