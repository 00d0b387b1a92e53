<script lang="ts">
  import { formPayload } from 'form-payload-kit/svelte'

  const plans = [{ name: 'Free' }, { name: 'Team' }]
  const model = $state({ email: '', plan: plans[0] })
</script>

<form use:formPayload={model}>
  <input name="email" type="email" />
  <select name="plan">
    {#each plans as plan (plan.name)}<option value={plan}>{plan.name}</option>{/each}
  </select>
  <p>{model.email} is on {model.plan?.name}</p>
</form>
