<script setup lang="ts">
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { schema, timeZone, withDates, type Order } from '#shared/order'

defineOptions({ name: 'PrefetchPage' })
useHead({ title: 'A prefetched order in Nuxt' })

// The record comes after the form is made, as it does from a Pinia store.
const id = Number(useRoute().query.id ?? 1)
const initial = useState<Order | undefined>(`order-${id}`)
async function load() {
  initial.value = withDates((await $fetch(`/api/orders/${id}`)).order)
}
onServerPrefetch(load)
onMounted(() => initial.value ?? load())

const { form } = useFormPayload({ schema, timeZone, initial, result: useRefusal(), onSubmit: saveWith(load) })
</script>

<template>
  <main>
    <h1>Order {{ id }}, prefetched</h1>

    <form v-form-payload="form" method="post" enctype="multipart/form-data" novalidate>
      <OrderFields />
    </form>
  </main>
</template>
