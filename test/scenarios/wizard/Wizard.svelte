<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  const { options, formPerStep } = $props()
  // svelte-ignore state_referenced_locally
  const { form, payload, dirty, touched } = createFormPayload(options)
  let step = $state(1)

  function onkeydown({ key }) {
    if (key === 'PageDown') step++
    if (key === 'Escape') form.set('business', false)
  }
</script>

{#key formPerStep ? step : 0}
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <form use:formPayload={form} {onkeydown}>
    {#if step === 1}
      <fieldset>
        <label>Name <input name="name" /></label>
        <label>Business <input name="business" type="checkbox" /></label>
        {#if $payload.business}<label>VAT <input name="company.vat" /></label>{/if}
      </fieldset>
    {:else if step === 2}
      <fieldset>
        <label>Seats <input name="seats" type="number" /></label>
        <label>Monthly <input name="plan" type="radio" value="monthly" defaultChecked /></label>
        <label>Yearly <input name="plan" type="radio" value="yearly" /></label>
      </fieldset>
    {:else}
      <button>Send</button>
    {/if}
    <button type="button" onclick={() => step--}>Back</button>
    <button type="button" onclick={() => step++}>Next</button>
    <button type="reset">Reset</button>
  </form>
{/key}
<pre>{JSON.stringify({ payload: $payload, dirty: $dirty, touched: $touched })}</pre>
