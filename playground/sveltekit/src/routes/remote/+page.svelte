<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { invalidateAll } from '$app/navigation'
  import { schema, timeZone } from '$lib/order'
  import OrderFields from '$lib/OrderFields.svelte'
  import Receipt from '$lib/Receipt.svelte'
  import { saveCommand, saveForm } from './order.remote'
  import type { PageProps } from './$types'

  const { data }: PageProps = $props()
  const { form } = createFormPayload({
    schema,
    timeZone,
    initial: () => data.order,
    result: () => saveForm.result,
    async onSubmit(_order, { payload }) {
      const refusal = await saveCommand(payload)
      if (refusal) return refusal
      form.setInitial(payload)
      await invalidateAll()
    },
  })
</script>

<svelte:head><title>Order through remote functions</title></svelte:head>

<h1>Order {data.order.id} through remote functions</h1>

<form
  method="POST"
  action="{saveForm.action}&id={data.order.id}"
  enctype="multipart/form-data"
  novalidate
  use:formPayload={form}
>
  <OrderFields />
</form>

<Receipt text={data.receipt} />
