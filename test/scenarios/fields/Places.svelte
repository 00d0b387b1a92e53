<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'
  import TextField from './TextField.svelte'
  import WidgetField from './WidgetField.svelte'

  const { options, expose, place } = $props()
  const { form } = createFormPayload(untrack(() => options))
  let isOpen = $state(untrack(() => place === 'portal'))

  function portal(element) {
    document.body.append(element)
    element.showModal?.()
    return () => element.remove()
  }

  untrack(() => expose(form))
</script>

{#snippet address()}
  <TextField name="city" label="City" />
  <WidgetField name="floor" label="Floor" options={{ codec: 'text' }} />
{/snippet}

<form use:formPayload={form}>
  {#if place !== 'step' || !isOpen}<TextField name="title" label="Title" />{/if}
  {#if isOpen && place === 'step'}
    {@render address()}
  {:else if isOpen && place === 'dialog'}
    <dialog {@attach portal} onclose={() => (isOpen = false)}>
      {@render address()}
      <button type="button" onclick={() => form.submit()}>Apply</button>
    </dialog>
  {:else if isOpen}
    <aside {@attach portal}>
      {@render address()}
      <input name="search" value="unbound" aria-label="Search" />
    </aside>
  {/if}
  <button type="button" onclick={() => (isOpen = !isOpen)}>Toggle</button>
  <button type="reset">Reset</button>
  <button>Save</button>
</form>
