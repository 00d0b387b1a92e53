<script setup lang="ts">
import { useFormContext } from 'form-payload-kit/vue'

const { dirty, submitting, submitError } = useFormContext()
</script>

<template>
  <footer>
    <button :disabled="submitting">Save</button>
    <span v-if="dirty">Unsaved changes</span>
    <small v-if="submitError" role="alert">That could not be saved.</small>
  </footer>
</template>
