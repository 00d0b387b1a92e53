<script lang="ts">
  import { createFormPayload, enhanceWith, formPayload } from 'form-payload-kit/svelte'
  import { enhance } from '$app/forms'
  import { schema, timeZone } from '$lib/order'
  import OrderFields from '$lib/OrderFields.svelte'
  import Receipt from '$lib/Receipt.svelte'
  import type { PageProps } from './$types'

  const { data, form: result }: PageProps = $props()
  const { form } = createFormPayload({ schema, timeZone, initial: () => data.order, result: () => result })
</script>

<svelte:head><title>Order in SvelteKit</title></svelte:head>

<h1>Order {data.order.id} in SvelteKit</h1>

<form
  method="POST"
  enctype="multipart/form-data"
  novalidate
  use:formPayload={form}
  use:enhance={enhanceWith(form)}
>
  <OrderFields />
</form>

<Receipt text={data.receipt} />
