<script setup>
import { useFormContext } from 'form-payload-kit/vue'

const props = defineProps({ found: Function })

props.found(useFormContext())
</script>

<template><span /></template>
