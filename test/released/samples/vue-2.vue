<script setup lang="ts">
import { vFormPayload } from 'form-payload-kit/vue'
import { reactive } from 'vue'

const plans = [{ name: 'Free' }, { name: 'Team' }]
const model = reactive({ email: '', plan: plans[0] })
</script>

<template>
  <form v-form-payload="model">
    <input name="email" type="email" />
    <select name="plan">
      <option v-for="plan in plans" :key="plan.name" :value="plan">{{ plan.name }}</option>
    </select>
    <p>{{ model.email }} is on {{ model.plan?.name }}</p>
  </form>
</template>
