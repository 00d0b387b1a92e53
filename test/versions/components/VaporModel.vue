<script setup vapor>
import { vFormPayload, vFormValue } from 'form-payload-kit/vue'
import { onMounted } from 'vue'

const props = defineProps({ state: Object, onReady: Function })
onMounted(() => props.onReady?.())
</script>

<template>
  <form v-if="state.open" v-form-payload.trim="state.target">
    <input name="note" />
    <input v-for="user in state.users" :key="user.name" v-form-value="user" name="owner" type="radio" />
    <input v-if="state.record" v-form-value="state.record.id" name="id" type="hidden" />
  </form>
</template>
