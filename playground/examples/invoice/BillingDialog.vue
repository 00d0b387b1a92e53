<script setup lang="ts">
import { useFormContext } from 'form-payload-kit/vue'
import { Dialog } from 'reka-ui/namespaced'
import { ref, watch } from 'vue'
import { address, billingError, focusError, onlyBillingFails } from './billing'
import { countries, type Invoice } from './schema'
import SelectField from './SelectField.vue'
import SwitchField from './SwitchField.vue'
import TextField from './TextField.vue'

const { payload, errors, submitCount } = useFormContext<Invoice>()
const open = ref(false)

// A failed submit cannot focus a control in the closed dialog, so open it when nothing else is wrong.
watch(submitCount, () => (open.value = onlyBillingFails(errors.value)))
</script>

<template>
  <Dialog.Root v-model:open="open">
    <div class="billing">
      <div>
        <b>Bill to</b>
        {{ address(payload) }}
        <small id="billing-error">{{ billingError(errors) }}</small>
      </div>
      <Dialog.Trigger aria-describedby="billing-error">Edit address</Dialog.Trigger>
    </div>
    <Dialog.Portal>
      <Dialog.Overlay class="overlay" />
      <Dialog.Content class="stage invoice dialog" @open-auto-focus="focusError">
        <Dialog.Title>Billing address</Dialog.Title>
        <Dialog.Description>It is saved with the invoice.</Dialog.Description>
        <TextField name="billing.street" label="Street" />
        <TextField name="billing.city" label="City" />
        <SelectField name="billing.country" label="Country" :options="countries" />
        <SwitchField name="billing.byPost" label="Send a copy by post" />
        <Dialog.Close>Done</Dialog.Close>
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
</template>
