<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { fly } from 'svelte/transition'
  import { duration } from './motion'

  const { options, formPerStep } = $props()
  // svelte-ignore state_referenced_locally
  const { form, payload, dirty } = createFormPayload(options)
  let step = $state(1)
</script>

<button onclick={() => step--}>Back</button>
<button onclick={() => step++}>Next</button>
<button onclick={() => form.submit()}>Send</button>
{#key formPerStep ? step : 0}
  <form use:formPayload={form} out:fly={{ x: 40, duration }}>
    {#if step === 1}
      <section out:fly={{ x: 40, duration }}><input name="name" required /></section>
    {:else}
      <section out:fly={{ x: 40, duration }}>
        <input name="seats" type="number" />
        {#each ['free', 'team'] as plan (plan)}<input name="plan" type="radio" value={plan} />{/each}
        {#each ['sso', 'logs'] as extra (extra)}<input name="extras" type="checkbox" value={extra} />{/each}
      </section>
    {/if}
  </form>
{/key}
<pre>{JSON.stringify({ payload: $payload, dirty: $dirty })}</pre>
