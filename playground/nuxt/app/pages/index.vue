<script setup lang="ts">
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { schema, timeZone, withDates } from '#shared/order'

defineOptions({ name: 'OrderPage' })
useHead({ title: 'Order in Nuxt' })

const route = useRoute()
const { data, refresh } = await useFetch(() => `/api/orders/${Number(route.query.id ?? 1)}` as const)

const initial = computed(() => data.value && withDates(data.value.order))
const { form } = useFormPayload({
  schema,
  timeZone,
  initial,
  result: useRefusal(),
  onSubmit: saveWith(refresh),
})
</script>

<template>
  <main>
    <h1>Order {{ data?.order.id }} in Nuxt</h1>

    <form v-form-payload="form" method="post" enctype="multipart/form-data" novalidate>
      <OrderFields />
    </form>

    <template v-if="data?.receipt">
      <h2>The server received</h2>
      <pre>{{ data.receipt }}</pre>
    </template>
  </main>
</template>
