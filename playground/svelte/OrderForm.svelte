<script lang="ts">
  import { createFormPayload, formPayload, formValue } from 'form-payload-kit/svelte'
  import { inspect } from '../inspect.ts'
  import { order, products, users } from '../order.ts'

  const { form, payload } = createFormPayload({ initial: order })
</script>

<form use:formPayload={form} onsubmit={(event) => event.preventDefault()}>
  <label>Name <input name="customer.name" /></label>
  <label>Email <input name="customer.email" type="email" /></label>
  <label>
    Product
    <select name="item.product">
      {#each products as product (product.sku)}
        <option value={product}>{product.title}</option>
      {/each}
    </select>
  </label>
  <label>Quantity <input name="item.quantity" type="number" min="1" /></label>
  <label>Due <input name="due" type="date" /></label>
  <fieldset>
    <legend>Owner</legend>
    {#each users as user (user.id)}
      <label><input use:formValue={user} name="owner" type="radio" /> {user.name}</label>
    {/each}
  </fieldset>
  <label><input name="gift" type="checkbox" /> Gift wrap</label>
</form>
<pre>{inspect($payload)}</pre>
