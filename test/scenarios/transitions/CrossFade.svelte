<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { fade } from 'svelte/transition'
  import { away, duration } from './motion'

  const { options, kind, motion } = $props()
  // svelte-ignore state_referenced_locally
  const { form, payload, dirty, errors } = createFormPayload(options ?? {})
  const model = $state({})
  let look = $state(0)
  const letters = ['a', 'b', 'c']
  const stamp = (element) => void (element.dataset.look = look)
</script>

<form use:formPayload={options ? form : model}>
  <button type="button" onclick={() => look++}>Swap</button>
  <button type="button" onclick={() => form.set('x', 'set')}>Set</button>
  <button type="reset">Reset</button>
  <button>Save</button>
  {#if kind === 'bare'}
    {#key look}<input name="x" use:stamp transition:fade={{ duration }} />{/key}
  {:else}
    {#key look}
      <p use:stamp transition:away={motion}>
        {#if kind === 'text'}
          <input name="x" required />
        {:else if kind === 'textarea'}
          <textarea name="x"></textarea>
        {:else if kind === 'number'}
          <input name="x" type="number" />
        {:else if kind === 'switch'}
          <input name="x" type="checkbox" />
        {:else if kind === 'select'}
          <select name="x">
            {#each letters as letter (letter)}<option>{letter}</option>{/each}
          </select>
        {:else if kind === 'multi-select'}
          <select name="x" multiple>
            {#each letters as letter (letter)}<option>{letter}</option>{/each}
          </select>
        {:else}
          {#each letters as letter (letter)}<input name="x" type={kind} value={letter} />{/each}
        {/if}
      </p>
    {/key}
  {/if}
</form>
<pre>{JSON.stringify({ payload: options ? $payload : model, dirty: $dirty, errors: $errors })}</pre>
