<script setup lang="ts">
const { message = '' } = defineProps<{ message?: string }>()
</script>

<template>
  <small v-if="message" role="alert">{{ message }}</small>
</template>
