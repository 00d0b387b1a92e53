<script setup vapor>
import Card from './Card.vue'

defineProps({ form: Object })
</script>

<template>
  <form v-form-payload="form">
    <Card><input v-form-value="7" name="vapor" type="hidden" /></Card>
    <slot />
  </form>
</template>
