<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  export const api = createFormPayload()
  export const model = $state({ text: '', size: 'm', ids: [] })
  const { form, payload } = api
</script>

<form use:formPayload={form}>
  <input name="text" bind:value={model.text} />
  <select name="size" bind:value={model.size}>
    <option>s</option>
    <option>m</option>
    <option>l</option>
  </select>
  <input name="ids[]" type="checkbox" value={1} bind:group={model.ids} />
  {JSON.stringify($payload)}
</form>
