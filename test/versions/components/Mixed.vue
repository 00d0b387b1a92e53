<script setup>
import VaporGlobal from './VaporGlobal.vue'

defineProps({ form: Object })
</script>

<template>
  <VaporGlobal :form><input v-form-value="8" name="ordinary" type="hidden" /></VaporGlobal>
</template>
