<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  const { options, advanceOn, formPerStep } = $props()
  // svelte-ignore state_referenced_locally
  const { form, payload } = createFormPayload(options)
  const model = $state({})
  let step = $state(1)
  const advance = (input) => input.addEventListener(advanceOn, () => step++)
</script>

{#key formPerStep ? step : 0}
  <form use:formPayload={options ? form : model}>
    {#if step === 1}
      <p>
        <input aria-label="Good" name="mood" type="radio" value="good" use:advance />
        <input aria-label="Bad" name="mood" type="radio" value="bad" />
      </p>
    {:else}
      <input name="why" />
    {/if}
  </form>
{/key}
<pre>{JSON.stringify(options ? $payload : model)}</pre>
