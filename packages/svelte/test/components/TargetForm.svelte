<script lang="ts">
  import { formPayload } from 'form-payload-kit/svelte'

  const { target } = $props()
</script>

<form use:formPayload={target}>
  <input name="a.b" />
</form>
