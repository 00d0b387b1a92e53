<script lang="ts">
  import type { FormStore } from 'form-payload-kit'
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'

  const { store, tag }: { store: FormStore; tag: string } = $props()
  const { form, payload } = createFormPayload(untrack(() => store))
  let more = $state(false)
</script>

<form id="review" use:formPayload={form}>
  <svelte:element this={tag} name="stars" />
</form>
<input form="review" name="title" aria-label="Title" />
<input form="review" name="public" type="checkbox" aria-label="Public" />
{#if more}<textarea form="review" name="note" aria-label="Note"></textarea>{/if}
<input name="search" aria-label="Search" />
<button onclick={() => (more = !more)}>More</button>
<button form="review" type="reset">Reset</button>
<button form="review">Send</button>
<pre>{JSON.stringify($payload)}</pre>
