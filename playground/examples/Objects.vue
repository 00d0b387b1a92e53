<script setup lang="ts">
import { useFormPayload, vFormPayload, vFormValue } from 'form-payload-kit/vue'

const owners = [
  { id: 1, name: 'Ada' },
  { id: 2, name: 'Grace' },
]
const plans = [
  { name: 'Free', price: 0 },
  { name: 'Team', price: 12 },
]
const addons = [
  { name: 'Backups', price: 3 },
  { name: 'Support', price: 9 },
]

const { form, payload } = useFormPayload({
  initial: { owner: owners[0], plan: plans[1], addons: addons.slice(0, 1) },
})
defineExpose({ form })
</script>

<template>
  <form v-form-payload="form">
    <fieldset>
      <legend>Owner</legend>
      <label v-for="owner in owners" :key="owner.id">
        <input v-form-value="owner" name="owner" type="radio" />
        {{ owner.name }}
      </label>
    </fieldset>
    <fieldset>
      <legend>Add-ons</legend>
      <label v-for="addon in addons" :key="addon.name">
        <input v-form-value="addon" name="addons[]" type="checkbox" />
        {{ addon.name }}
      </label>
    </fieldset>
    <label>
      Plan
      <select name="plan">
        <option v-for="plan in plans" :key="plan.name" :value="plan">{{ plan.name }}</option>
      </select>
    </label>
    <p role="status">{{ payload.owner?.name }} pays {{ payload.plan?.price }} a month for the plan.</p>
    <div class="buttons">
      <button type="button" @click="form.write({ owner: { id: 2, name: 'Grace' } })">
        Write an equal object
      </button>
    </div>
  </form>
</template>
