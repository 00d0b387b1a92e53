<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  export const api = createFormPayload<any>({
    initial: { items: ['a', 'b', 'c'].map((sku) => ({ ref: sku, sku })) },
  })
  const { form, payload } = api

  // An endless loop of renders has to fail the test, not hang it.
  let renders = 0
  const listed = (items: any[]) => (++renders > 50 ? [] : items)

  export function swapEnds() {
    ;[$payload.items[0], $payload.items[2]] = [$payload.items[2], $payload.items[0]]
  }
</script>

<form use:formPayload={form}>
  {#each listed($payload.items) as item, index (item.ref)}<input name="items[{index}].sku" />{/each}
</form>
