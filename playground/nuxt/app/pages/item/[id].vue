<script setup lang="ts">
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { schema, toInput, type Item } from '#shared/item'

defineOptions({ name: 'ItemPage' })

// With one key, Nuxt keeps this component from one item to the next, as Vue Router does by itself.
definePageMeta({ key: 'item' })

const route = useRoute()
const url = () => `/api/items/${route.params.id}`
const { data: item, error, refresh } = await useAsyncData(url, () => $fetch<Item>(url()))
if (error.value) throw createError(error.value)

const initial = () => item.value && toInput(item.value)
const { form, payload } = useFormPayload({
  schema,
  initial,
  result: useRefusal(),
  onSubmit: saveWith(refresh),
})

useHead({ title: () => `Item ${route.params.id} in Nuxt` })
</script>

<template>
  <main>
    <h1>Item {{ payload.id }} in Nuxt</h1>

    <form v-form-payload="form" method="post" novalidate>
      <button class="unseen" tabindex="-1" aria-hidden="true">Save</button>
      <HiddenField name="id" />
      <TextField name="code" label="Code" />
      <TextField name="price" label="Price in euros" type="number" />
      <RowList v-slot="{ row, number }" name="parts" noun="part" :blank="{ name: '' }">
        <HiddenField :name="`${row}.id`" />
        <TextField :name="`${row}.name`" :label="`Part ${number}`" />
      </RowList>
      <SaveBar />
    </form>

    <h2>The server holds</h2>
    <pre>{{ item }}</pre>
  </main>
</template>
