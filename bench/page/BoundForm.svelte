<script lang="ts">
  import { formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'

  const { record, names, shown }: { record: { items: { text: string }[] }; names: string[]; shown: number } =
    $props()
  export const model = $state(untrack(() => record))
</script>

<form use:formPayload={model}>
  {#each names as name (name)}<input {name} />{/each}
  <p>{model.items[shown]!.text}</p>
</form>
