<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { onMount } from 'svelte'
  import { z } from 'zod'

  const schema = z.object({ customer: z.object({ email: z.email('Enter an email address.') }) })
  let record = $state<z.input<typeof schema>>()
  onMount(async () => (record = await (await fetch('/api/order')).json()))

  const { form, errors } = createFormPayload({
    schema,
    initial: () => record,
    onSubmit: (order) => console.log(order),
  })
</script>

<form use:formPayload={form}>
  <input name="customer.email" />
  <p>{$errors['customer.email']}</p>
  <button>Save</button>
</form>
