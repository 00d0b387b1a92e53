import { createFormStore, type Draft } from 'form-payload-kit'
import { createFormPayload } from 'form-payload-kit/svelte'
import { get, readable, writable, type Writable } from 'svelte/store'
import { expectTypeOf, it } from 'vitest'
import { z } from 'zod'

interface Order {
  customer: { name: string }
  items: { qty: number }[]
}

declare const order: Order

it('types the payload from T, a store, or `initial` in each of its forms', () => {
  expectTypeOf(get(createFormPayload<Order>().payload)).toEqualTypeOf<Draft<Order>>()
  expectTypeOf(get(createFormPayload(createFormStore<Order>()).payload)).toEqualTypeOf<Draft<Order>>()
  expectTypeOf(get(createFormPayload({ initial: order }).payload)).toEqualTypeOf<Draft<Order>>()
  expectTypeOf(get(createFormPayload({ initial: readable(order) }).payload)).toEqualTypeOf<Draft<Order>>()
  expectTypeOf(get(createFormPayload({ initial: () => order }).payload)).toEqualTypeOf<Draft<Order>>()
})

it('types the payload from a record that has not arrived yet', () => {
  const initial = writable<Order | null | undefined>()
  expectTypeOf(get(createFormPayload({ initial }).payload)).toEqualTypeOf<Draft<Order>>()
})

it("prefers the schema's input to `initial`", () => {
  const schema = z.object({ name: z.string(), qty: z.number() })
  const { field } = createFormPayload({ schema, initial: () => ({ name: 'Ada' }) })
  expectTypeOf(get(field('qty'))).toEqualTypeOf<number | null | undefined>()
})

it('checks the paths and values of `field` and `rows`', () => {
  const { field, rows } = createFormPayload({ initial: order })
  expectTypeOf(field('items[0].qty')).toExtend<Writable<number | null | undefined>>()
  expectTypeOf(get(rows)('items')[0]!.key).toEqualTypeOf<number>()
  // @ts-expect-error a number is no name
  field('customer.name').set(1)
  // @ts-expect-error no such key
  field('customer.nmae')
  // @ts-expect-error not a list
  get(rows)('customer')
})

it('lets only `payload` be set', () => {
  const { payload, dirty } = createFormPayload<Order>()
  payload.set(order)
  expectTypeOf(get(dirty)).toEqualTypeOf<boolean>()
  // @ts-expect-error `dirty` follows from the payload
  dirty.set(false)
})
