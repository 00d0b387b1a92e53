<script>
  import { formPayload } from 'form-payload-kit/svelte'

  const { heard } = $props()
  let latest = $state({})
</script>

<form use:formPayload={(payload) => heard((latest = payload))}>
  <input name="query" />
  <input name="filter.cheap" type="checkbox" />
  {#if latest.filter?.cheap}<input name="filter.max" type="number" />{/if}
  <h1>{latest.query}</h1>
  <button type="reset">Reset</button>
</form>
