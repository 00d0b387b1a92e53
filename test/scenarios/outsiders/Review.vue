<script setup lang="ts">
import type { FormStore } from 'form-payload-kit'
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'

const props = defineProps<{ store: FormStore; tag: string }>()
const { form, payload } = useFormPayload(props.store)
const more = ref(false)
</script>

<template>
  <form id="review" v-form-payload="form">
    <component :is="tag" name="stars" />
  </form>
  <input form="review" name="title" aria-label="Title" />
  <input form="review" name="public" type="checkbox" aria-label="Public" />
  <textarea v-if="more" form="review" name="note" aria-label="Note" />
  <input name="search" aria-label="Search" />
  <button @click="more = !more">More</button>
  <button form="review" type="reset">Reset</button>
  <button form="review">Send</button>
  <pre>{{ JSON.stringify(payload) }}</pre>
</template>
