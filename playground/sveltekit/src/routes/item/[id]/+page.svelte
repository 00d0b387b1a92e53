<script lang="ts">
  import { createFormPayload, enhanceWith, formPayload } from 'form-payload-kit/svelte'
  import { enhance } from '$app/forms'
  import HiddenField from '$lib/fields/HiddenField.svelte'
  import RowList from '$lib/fields/RowList.svelte'
  import SaveBar from '$lib/fields/SaveBar.svelte'
  import TextField from '$lib/fields/TextField.svelte'
  import { schema, toInput } from '$lib/item'
  import type { PageProps } from './$types'

  const { data, form: result }: PageProps = $props()

  // SvelteKit keeps this component from one item to the next, and loads `data` again after a save.
  const { form, payload } = createFormPayload({
    schema,
    initial: () => toInput(data.item),
    result: () => result,
  })
</script>

<svelte:head><title>Item {data.item.id} in SvelteKit</title></svelte:head>

<h1>Item {$payload.id} in SvelteKit</h1>

<form method="POST" action="?/save" novalidate use:formPayload={form} use:enhance={enhanceWith(form)}>
  <button class="unseen" tabindex="-1" aria-hidden="true">Save</button>
  <HiddenField name="id" />
  <TextField name="code" label="Code" />
  <TextField name="price" label="Price in euros" type="number" />
  <RowList name="parts" noun="part" blank={{ name: '' }}>
    {#snippet row(part, number)}
      <HiddenField name="{part}.id" />
      <TextField name="{part}.name" label="Part {number}" />
    {/snippet}
  </RowList>
  <SaveBar><button formaction="?/preview" formnovalidate>Preview</button></SaveBar>
</form>

{#if result && 'label' in result}<p>The label will read: {result.label}</p>{/if}

<h2>The server holds</h2>
<pre>{JSON.stringify(data.item, null, 2)}</pre>
