<script lang="ts">
  import { guardLeave, keepDraft } from 'form-payload-kit/drafts'
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { onDestroy } from 'svelte'

  // With no `onSubmit`, the browser sends the form and loads the page again.
  export const { form, rows } = createFormPayload({
    initial: {
      id: 7,
      title: 'Coast trip',
      start: new Date('2030-03-14'),
      stops: [
        { id: 1, town: 'Porto', nights: 2 },
        { id: 2, town: 'Lisbon', nights: 3 },
      ],
    },
  })

  let restored = $state(false)
  const draft = keepDraft(form, { key: 'trip', storage: localStorage, onRestored: (now) => (restored = now) })
  onDestroy(draft.stop)
  onDestroy(guardLeave(form))
</script>

<form use:formPayload={form}>
  {#if restored}
    <p class="notice">
      <span role="status">Your unsent edits were restored.</span>
      <button type="reset">Discard draft</button>
    </p>
  {/if}
  <label>Title <input name="title" required /></label>
  <label>Start <input name="start" type="date" /></label>

  {#each $rows('stops') as { key, name, index } (key)}
    <fieldset class="line">
      <legend>Stop {index + 1}</legend>
      <label>Town <input name="{name}.town" /></label>
      <label>Nights <input name="{name}.nights" type="number" /></label>
      <button
        type="button"
        aria-label="Move up"
        disabled={!index}
        onclick={() => form.move('stops', index, index - 1)}
      >
        ↑
      </button>
      <button type="button" aria-label="Remove" onclick={() => form.remove('stops', index)}>✕</button>
    </fieldset>
  {/each}

  <div class="buttons">
    <button>Send</button>
    <button type="button" onclick={() => form.append('stops', { town: '', nights: 1 })}>Add a stop</button>
  </div>
</form>

<style>
  @import './draft.css';
</style>
