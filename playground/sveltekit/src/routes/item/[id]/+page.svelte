<script lang="ts">
  import { createFormPayload, enhanceWith, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'
  import { enhance } from '$app/forms'
  import { schema, toInput } from '$lib/item'
  import type { PageProps } from './$types'

  const { data, form: answer }: PageProps = $props()

  // SvelteKit keeps this component from one item to the next, and loads `data` again after a save.
  const { form, payload, rows, errors, dirty, submitting, submitError } = createFormPayload({
    schema,
    initial: () => toInput(data.item),
  })

  // Without JavaScript, the answer to a submit comes as a new page.
  const posted = untrack(() => answer)
  if (posted?.payload) form.write(posted.payload)
  if (posted?.errors) form.setErrors(posted.errors)
</script>

{#snippet message(path: string)}
  {#if $errors[path]}<small role="alert">{$errors[path]}</small>{/if}
{/snippet}

<svelte:head><title>Item {data.item.id} in SvelteKit</title></svelte:head>

<h1>Item {$payload.id} in SvelteKit</h1>

<form method="POST" action="?/save" novalidate use:formPayload={form} use:enhance={enhanceWith(form)}>
  <input name="id" type="hidden" defaultValue={form.get('id') ?? ''} />
  <label>
    Code
    <input name="code" defaultValue={form.get('code') ?? ''} />
    {@render message('code')}
  </label>
  <label>
    Price in euros
    <input name="price" type="number" defaultValue={form.get('price') ?? ''} />
    {@render message('price')}
  </label>

  {#each $rows('parts') as row (row.key)}
    {@const part = form.get(`parts[${row.index}]`)}
    <fieldset>
      <input name="{row.name}.id" type="hidden" defaultValue={part?.id ?? ''} />
      <label>
        Part {row.index + 1}
        <input name="{row.name}.name" defaultValue={part?.name ?? ''} />
        {@render message(`${row.name}.name`)}
      </label>
      <button type="button" onclick={() => form.remove('parts', row.index)}>Remove</button>
    </fieldset>
  {/each}
  <button type="button" onclick={() => form.append('parts', { name: '' })}>Add a part</button>

  <footer>
    <button disabled={$submitting}>Save</button>
    <button formaction="?/preview" formnovalidate>Preview</button>
    {#if $dirty}<span>Unsaved changes</span>{/if}
    {#if $submitError}<small role="alert">The item could not be saved.</small>{/if}
  </footer>
</form>

{#if answer?.label}<p>The label will read: {answer.label}</p>{/if}

<h2>The server holds</h2>
<pre>{JSON.stringify(data.item, null, 2)}</pre>

<style>
  fieldset {
    grid-template-columns: 1fr auto;
  }
</style>
