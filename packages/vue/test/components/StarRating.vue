<script setup lang="ts">
const stars = defineModel<number>()
</script>

<template>
  <button type="button" @click="stars = (stars ?? 0) + 1">{{ stars }} stars</button>
</template>
