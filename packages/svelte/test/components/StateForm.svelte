<script lang="ts">
  import { formPayload } from 'form-payload-kit/svelte'

  let order = $state({
    id: 1,
    note: 'x',
    items: [
      { id: 1, title: 'a', size: 's' },
      { id: 2, title: 'b', size: 'l' },
      { id: 3, title: 'c', size: 's' },
    ],
  })

  export const current = () => order
  export const replace = (next: typeof order) => (order = next)
</script>

<form use:formPayload={order}>
  <input name="note" />
  {#each order.items as item, i (item.id)}
    <input name="items[{i}].title" type="text" />
    <input name="items[{i}].size" type="radio" value="s" />
    <input name="items[{i}].size" type="radio" value="l" />
  {/each}
  <p>{order.note}</p>
</form>
