import { createFormStore, type Draft } from 'form-payload-kit'
import { useFormPayload } from 'form-payload-kit/vue'
import { expectTypeOf, it } from 'vitest'
import { computed, reactive, ref, useTemplateRef } from 'vue'
import { z } from 'zod'

interface Order {
  customer: { name: string }
  items: { qty: number }[]
}

declare const order: Order

it('types the payload from T, a store, or `initial` in each of its forms', () => {
  expectTypeOf(useFormPayload<Order>().payload.value).toEqualTypeOf<Draft<Order>>()
  expectTypeOf(useFormPayload(createFormStore<Order>()).payload.value).toEqualTypeOf<Draft<Order>>()
  expectTypeOf(useFormPayload({ initial: order }).payload.value).toEqualTypeOf<Draft<Order>>()
  expectTypeOf(useFormPayload({ initial: reactive(order) }).payload.value).toEqualTypeOf<Draft<Order>>()
  expectTypeOf(useFormPayload({ initial: ref(order) }).payload.value).toEqualTypeOf<Draft<Order>>()
  expectTypeOf(useFormPayload({ initial: computed(() => order) }).payload.value).toEqualTypeOf<Draft<Order>>()
  expectTypeOf(useFormPayload({ initial: () => order }).payload.value).toEqualTypeOf<Draft<Order>>()
})

it('types the payload from a record that has not arrived yet', () => {
  expectTypeOf(useFormPayload({ initial: ref<Order>() }).payload.value).toEqualTypeOf<Draft<Order>>()
  expectTypeOf(useFormPayload({ initial: ref<Order | null>(null) }).payload.value).toEqualTypeOf<
    Draft<Order>
  >()
})

it("prefers the schema's input to `initial`", () => {
  const schema = z.object({ name: z.string(), qty: z.number() })
  const { field } = useFormPayload({ schema, initial: ref({ name: 'Ada' }) })
  expectTypeOf(field('qty').value).toEqualTypeOf<number | null | undefined>()
})

it('checks the paths and values of `field` and `rows`', () => {
  const { field, rows } = useFormPayload({ initial: order, root: useTemplateRef<HTMLFormElement>('form') })
  expectTypeOf(field('items[0].qty').value).toEqualTypeOf<number | null | undefined>()
  expectTypeOf(rows('items')[0]!.key).toEqualTypeOf<number>()
  field('customer.name').value = 'Ada'
  // @ts-expect-error a number is no name
  field('customer.name').value = 1
  // @ts-expect-error no such key
  field('customer.nmae')
  // @ts-expect-error not a list
  rows('customer')
})

it('lets only `payload` be assigned', () => {
  const { payload, dirty } = useFormPayload<Order>()
  payload.value = order
  expectTypeOf(dirty.value).toEqualTypeOf<boolean>()
  // @ts-expect-error `dirty` follows from the payload
  dirty.value = false
})
