<script setup lang="ts">
import { toFormData } from 'form-payload-kit'
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { schema, toInput, type Item } from '#shared/item'

defineOptions({ name: 'ItemPage' })

// With one key, Nuxt keeps this component from one item to the next, as Vue Router does by itself.
definePageMeta({ key: 'item' })

const route = useRoute()
const { data: item, error, refresh } = await useFetch<Item>(() => `/api/items/${route.params.id}`)
if (error.value) throw createError(error.value)

const { form, payload, rows, errors, dirty, submitting, submitError } = useFormPayload({
  schema,
  initial: () => item.value && toInput(item.value),
  async onSubmit({ id }, context) {
    // The server runs the same schema, so it is sent the schema's input: euros, not cents.
    const response = await fetch(`/api/items/${id}`, { method: 'POST', body: toFormData(context.payload) })
    if (response.status === 422) return response.json()
    if (!response.ok) throw new Error(response.statusText)
    // What was sent becomes the baseline. The server's version then replaces it.
    form.setInitial(context.payload)
    await refresh()
  },
})

useHead({ title: () => `Item ${route.params.id} in Nuxt` })
</script>

<template>
  <main>
    <h1>Item {{ payload.id }} in Nuxt</h1>

    <form v-form-payload="form" method="post" novalidate>
      <input name="id" type="hidden" />
      <label>
        Code
        <input name="code" :value.attr="payload.code" />
        <FieldError :message="errors.code" />
      </label>
      <label>
        Price in euros
        <input name="price" type="number" :value.attr="payload.price" />
        <FieldError :message="errors.price" />
      </label>

      <fieldset v-for="row in rows('parts')" :key="row.key">
        <label>
          Part {{ row.index + 1 }}
          <input :name="`${row.name}.name`" :value.attr="payload.parts?.[row.index]?.name" />
          <FieldError :message="errors[`${row.name}.name`]" />
        </label>
        <button type="button" @click="form.remove('parts', row.index)">Remove</button>
      </fieldset>
      <button type="button" @click="form.append('parts', { name: '' })">Add a part</button>

      <footer>
        <button :disabled="submitting">Save</button>
        <span v-if="dirty">Unsaved changes</span>
        <FieldError v-if="submitError" message="The item could not be saved." />
      </footer>
    </form>

    <h2>The server holds</h2>
    <pre>{{ item }}</pre>
  </main>
</template>

<style scoped>
fieldset {
  grid-template-columns: 1fr auto;
}
</style>
