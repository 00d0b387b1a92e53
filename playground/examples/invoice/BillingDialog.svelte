<script lang="ts">
  import { Dialog } from 'bits-ui'
  import { getFormContext } from 'form-payload-kit/svelte'
  import { address, billingError, focusError, onlyBillingFails } from './billing'
  import { countries, type Invoice } from './schema'
  import SelectField from './SelectField.svelte'
  import SwitchField from './SwitchField.svelte'
  import TextField from './TextField.svelte'

  const { form, payload, errors, submitCount } = getFormContext<Invoice>()
  let open = $state(false)

  // A failed submit cannot focus a control in the closed dialog, so open it when nothing else is wrong.
  $effect(() => {
    if ($submitCount) open = onlyBillingFails(form.getState().errors)
  })
</script>

<Dialog.Root bind:open>
  <div class="billing">
    <div>
      <b>Bill to</b>
      {address($payload)}
      <small id="billing-error">{billingError($errors)}</small>
    </div>
    <Dialog.Trigger type="button" aria-describedby="billing-error">Edit address</Dialog.Trigger>
  </div>
  <Dialog.Portal>
    <Dialog.Overlay class="overlay" />
    <Dialog.Content class="stage invoice dialog" onOpenAutoFocus={focusError}>
      <Dialog.Title>Billing address</Dialog.Title>
      <Dialog.Description>It is saved with the invoice.</Dialog.Description>
      <TextField name="billing.street" label="Street" />
      <TextField name="billing.city" label="City" />
      <SelectField name="billing.country" label="Country" options={countries} />
      <SwitchField name="billing.byPost" label="Send a copy by post" />
      <Dialog.Close type="button">Done</Dialog.Close>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>
