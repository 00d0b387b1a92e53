<script setup lang="ts">
import { guardLeave, keepDraft } from 'form-payload-kit/drafts'
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { onUnmounted, ref } from 'vue'

// With no `onSubmit`, the browser sends the form and loads the page again.
const { form, rows } = useFormPayload({
  initial: {
    id: 7,
    title: 'Coast trip',
    start: new Date('2030-03-14'),
    stops: [
      { id: 1, town: 'Porto', nights: 2 },
      { id: 2, town: 'Lisbon', nights: 3 },
    ],
  },
})

const restored = ref(false)
const draft = keepDraft(form, {
  key: 'trip',
  storage: localStorage,
  onRestored: (now) => (restored.value = now),
})
onUnmounted(draft.stop)
onUnmounted(guardLeave(form))
defineExpose({ form })
</script>

<template>
  <form v-form-payload="form">
    <p v-if="restored" class="notice">
      <span role="status">Your unsent edits were restored.</span>
      <button type="reset">Discard draft</button>
    </p>
    <label>
      Title
      <input name="title" required />
    </label>
    <label>
      Start
      <input name="start" type="date" />
    </label>

    <fieldset v-for="{ key, name, index } in rows('stops')" :key class="line">
      <legend>Stop {{ index + 1 }}</legend>
      <label>
        Town
        <input :name="`${name}.town`" />
      </label>
      <label>
        Nights
        <input :name="`${name}.nights`" type="number" />
      </label>
      <button
        type="button"
        aria-label="Move up"
        :disabled="!index"
        @click="form.move('stops', index, index - 1)"
      >
        ↑
      </button>
      <button type="button" aria-label="Remove" @click="form.remove('stops', index)">✕</button>
    </fieldset>

    <div class="buttons">
      <button>Send</button>
      <button type="button" @click="form.append('stops', { town: '', nights: 1 })">Add a stop</button>
    </div>
  </form>
</template>

<style src="./draft.css"></style>
