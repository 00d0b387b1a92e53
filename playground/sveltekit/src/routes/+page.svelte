<script lang="ts">
  import { createFormPayload, enhanceWith, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'
  import { enhance } from '$app/forms'
  import { blankItem, firstOrder, schema } from '$lib/order'
  import type { PageProps } from './$types'

  const { form: answer }: PageProps = $props()

  // Without JavaScript, the answer to a submit comes as a new page.
  const posted = untrack(() => answer)
  const { form, rows, errors, dirty, submitting, submitError } = createFormPayload({
    schema,
    initial: posted?.payload ?? firstOrder,
  })
  if (posted?.errors) form.setErrors(posted.errors)

  const day = (value: unknown) => (value instanceof Date ? value.toISOString().slice(0, 10) : '')
</script>

{#snippet message(path: string)}
  {#if $errors[path]}<small role="alert">{$errors[path]}</small>{/if}
{/snippet}

<svelte:head><title>Order in SvelteKit</title></svelte:head>

<h1>Order in SvelteKit</h1>

<form method="POST" enctype="multipart/form-data" use:formPayload={form} use:enhance={enhanceWith(form)}>
  <label>
    Name
    <input name="customer" defaultValue={form.get('customer') ?? ''} />
    {@render message('customer')}
  </label>
  <label>
    Due
    <input name="due" type="date" defaultValue={day(form.get('due'))} />
    {@render message('due')}
  </label>

  {#each $rows('items') as row (row.key)}
    {@const item = form.get(`items[${row.index}]`)}
    <fieldset>
      <label>
        Product
        <input name="{row.name}.product" defaultValue={item?.product ?? ''} />
        {@render message(`${row.name}.product`)}
      </label>
      <label>
        Quantity
        <input name="{row.name}.quantity" type="number" defaultValue={item?.quantity ?? ''} />
        {@render message(`${row.name}.quantity`)}
      </label>
      <button type="button" onclick={() => form.remove('items', row.index)}>Remove</button>
    </fieldset>
  {/each}
  <button type="button" onclick={() => form.append('items', blankItem)}>Add a line</button>

  <label><input name="wrap" type="checkbox" defaultChecked={form.get('wrap')} /> Gift wrap</label>
  <label>
    Note
    <input name="note" type="file" />
    {@render message('note')}
  </label>

  <footer>
    <button disabled={$submitting}>Save</button>
    {#if $dirty}<span>Unsaved changes</span>{/if}
    {#if $submitError}<small role="alert">The order could not be sent.</small>{/if}
  </footer>
</form>

{#if answer?.received}
  <h2>The server received</h2>
  <pre>{answer.received}</pre>
{/if}
