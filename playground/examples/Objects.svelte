<script lang="ts">
  import { createFormPayload, formPayload, formValue } from 'form-payload-kit/svelte'

  const owners = [
    { id: 1, name: 'Ada' },
    { id: 2, name: 'Grace' },
  ]
  const plans = [
    { name: 'Free', price: 0 },
    { name: 'Team', price: 12 },
  ]
  const addons = [
    { name: 'Backups', price: 3 },
    { name: 'Support', price: 9 },
  ]

  export const { form, payload } = createFormPayload({
    initial: { owner: owners[0], plan: plans[1], addons: addons.slice(0, 1) },
  })
</script>

<form use:formPayload={form}>
  <fieldset>
    <legend>Owner</legend>
    {#each owners as owner (owner.id)}
      <label><input name="owner" type="radio" use:formValue={owner} /> {owner.name}</label>
    {/each}
  </fieldset>
  <fieldset>
    <legend>Add-ons</legend>
    {#each addons as addon (addon.name)}
      <label><input name="addons[]" type="checkbox" use:formValue={addon} /> {addon.name}</label>
    {/each}
  </fieldset>
  <label>
    Plan
    <select name="plan">
      {#each plans as plan (plan.name)}<option value={plan}>{plan.name}</option>{/each}
    </select>
  </label>
  <p role="status">{$payload.owner?.name} pays {$payload.plan?.price} a month for the plan.</p>
  <div class="buttons">
    <button type="button" onclick={() => form.write({ owner: { id: 2, name: 'Grace' } })}>
      Write an equal object
    </button>
  </div>
</form>
