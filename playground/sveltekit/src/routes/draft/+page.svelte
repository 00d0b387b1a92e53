<script lang="ts">
  import { guardLeave, keepDraft } from 'form-payload-kit/drafts'
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { onMount } from 'svelte'
  import { beforeNavigate } from '$app/navigation'

  const { form } = createFormPayload({
    initial: { note: '' },
    onSubmit: (saved, { form }) => form.reset(saved),
  })

  onMount(() => keepDraft(form, { key: 'note' }).stop)
  onMount(() => guardLeave(form))
  beforeNavigate(({ willUnload, cancel }) => {
    const { dirty, submitting } = form.getState()
    if (!willUnload && dirty && !submitting && !confirm('Leave without saving?')) cancel()
  })
</script>

<svelte:head><title>A draft in SvelteKit</title></svelte:head>

<h1>A draft in SvelteKit</h1>

<form use:formPayload={form}>
  <label>Note <input name="note" /></label>
  <button>Save</button>
</form>
