<script lang="ts">
  import { createFormPayload, formPayload, formValue } from 'form-payload-kit/svelte'

  const users = [{ name: 'Ada' }, { name: 'Grace' }]
  const initial = { item: { qty: 1 }, owner: users[0] }
  const { form, payload, dirty } = createFormPayload({ initial, onSubmit: (order) => console.log(order) })
</script>

<form use:formPayload={form}>
  <input name="item.qty" type="number" min="1" />
  {#each users as user (user.name)}<input name="owner" type="radio" use:formValue={user} />{/each}
  <button disabled={!$dirty}>Order {$payload.item?.qty} for {$payload.owner?.name}</button>
</form>
