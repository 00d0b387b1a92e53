<script lang="ts">
  import { getFormContext } from 'form-payload-kit/svelte'
  import type { Snippet } from 'svelte'

  const { children }: { children?: Snippet } = $props()
  const { dirty, submitting, submitError } = getFormContext()
</script>

<footer>
  <button disabled={$submitting}>Save</button>
  {@render children?.()}
  {#if $dirty}<span>Unsaved changes</span>{/if}
  {#if $submitError}<small role="alert">That could not be saved.</small>{/if}
</footer>
