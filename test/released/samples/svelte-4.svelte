<script lang="ts">
  import { createFormPayload, type FormStore } from 'form-payload-kit/svelte'

  const { form }: { form: FormStore<{ customer: { email: string } }> } = $props()
  // svelte-ignore state_referenced_locally (the parent keeps one store)
  const { errors } = createFormPayload(form)
</script>

<input name="customer.email" /><p>{$errors['customer.email']}</p>
