<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  let step = $state(1)
  let done = $state(false)
  export const { form, payload, errors } = createFormPayload<{
    name: string
    delivery: 'post' | 'pickup'
    street?: string
    news: boolean
  }>({
    initial: { delivery: 'pickup' },
    keepRemoved: true,
    // Only a valid step gets here.
    onSubmit() {
      if (step < 3) step++
      else done = true
    },
  })
</script>

<form use:formPayload={form} novalidate>
  <h3 aria-live="polite">Step {step} of 3</h3>
  {#if step === 1}
    <label>Name <input name="name" required /> <small>{$errors.name}</small></label>
  {:else if step === 2}
    <fieldset>
      <legend>Delivery</legend>
      <label><input name="delivery" type="radio" value="pickup" /> Pick up</label>
      <label><input name="delivery" type="radio" value="post" /> By post</label>
      {#if $payload.delivery === 'post'}
        <label>Street <input name="street" required /> <small>{$errors.street}</small></label>
      {/if}
    </fieldset>
  {:else}
    <label><input name="news" type="checkbox" /> Send {$payload.name} our news</label>
  {/if}
  <div class="buttons">
    <button>{step < 3 ? 'Next' : 'Finish'}</button>
    <button type="button" disabled={step === 1} onclick={() => step--}>Back</button>
    <span role="status">{done ? 'Done.' : ''}</span>
  </div>
</form>
