import { bindObject, createFormStore, type Draft } from 'form-payload-kit'
import { describe, expectTypeOf, it } from 'vitest'
import { z } from 'zod'

interface Order {
  id: number
  status: 'open' | 'paid'
  customer: { name: string; address?: { city: string } | null }
  due: Date
  scan: File
  tags: string[]
  items: { qty: number; parts: { code: string }[] }[]
}

type Blank = null | undefined

declare const order: Order
const form = createFormStore<Order>()

describe('paths', () => {
  it('give the type of their value, which can be blank', () => {
    expectTypeOf(form.get('id')).toEqualTypeOf<number | Blank>()
    expectTypeOf(form.get('status')).toEqualTypeOf<'open' | 'paid' | Blank>()
    expectTypeOf(form.get('customer.address.city')).toEqualTypeOf<string | Blank>()
    expectTypeOf(form.get('due')).toEqualTypeOf<Date | Blank>()
    expectTypeOf(form.get('tags[0]')).toEqualTypeOf<string | Blank>()
    expectTypeOf(form.get('items[0].parts[1].code')).toEqualTypeOf<string | Blank>()
  })

  it('may have a dot before a position', () => {
    expectTypeOf(form.get('items.0.qty')).toEqualTypeOf<number | Blank>()
  })

  it("may be built from an index or a row's name", () => {
    for (const row of form.rows('items')) {
      expectTypeOf(form.get(`items[${row.index}].qty`)).toEqualTypeOf<number | Blank>()
      expectTypeOf(form.get(`${row.name}.qty`)).toEqualTypeOf<number | Blank>()
      expectTypeOf(row.key).toEqualTypeOf<number>()
    }
  })

  it('do not compile when they are wrong', () => {
    // @ts-expect-error no such key
    form.get('customer.nmae')
    // @ts-expect-error a row needs its position
    form.get('items.qty')
    // @ts-expect-error a Date is a leaf
    form.get('due.getTime')
    // @ts-expect-error a File is a leaf
    form.get('scan.name')
    // @ts-expect-error no such key
    form.set('total', 1)
    // @ts-expect-error no such key
    form.watch('total', () => {})
    createFormStore<Order>({ keepRemoved: ['customer', 'items[].qty'] })
    // @ts-expect-error no such key
    createFormStore<Order>({ keepRemoved: ['total'] })
  })

  it('are free below a record, and in a form with no type', () => {
    const stock = createFormStore<{ stock: Record<string, number> }>()
    expectTypeOf(stock.get('stock.apples')).toEqualTypeOf<number | Blank>()
    const untyped = createFormStore()
    untyped.set('any.path[0]', 1)
    untyped.append('any.list', { a: 1 })
    expectTypeOf(untyped.get('any.path')).toBeUnknown()
  })

  it('reach the keys of each member of a union', () => {
    const payment = createFormStore<{
      pay: { kind: 'card'; number: string } | { kind: 'bank'; iban: string }
    }>()
    expectTypeOf(payment.get('pay.iban')).toEqualTypeOf<string | Blank>()
  })

  it('go through recursive types', () => {
    interface Category {
      name: string
      parent?: Category
      children: Category[]
      related: Category[]
    }
    type Json = string | number | boolean | null | Json[] | { [key: string]: Json }
    const tree = createFormStore<Category & { meta: Json }>()
    expectTypeOf(tree.get('children[0].parent.name')).toEqualTypeOf<string | Blank>()
    expectTypeOf(tree.getState().payload.parent?.children?.[0]?.name).toEqualTypeOf<string | Blank>()
    tree.set('meta', { a: [1] })
    // @ts-expect-error no such key
    tree.get('children[0].nmae')
  })
})

describe('values', () => {
  it('are checked by set, write, reset and setInitial', () => {
    form.set('items[0].qty', 2)
    form.set('items[0].qty', null)
    form.write({ customer: { name: 'Ada' } })
    form.reset(order)
    form.reset(form.getState().payload)
    form.setInitial({ id: 1 })
    // @ts-expect-error a string is no number
    form.set('items[0].qty', '2')
    // @ts-expect-error not one of the statuses
    form.set('status', 'lost')
    // @ts-expect-error a number is no name
    form.write({ customer: { name: 1 } })
    // @ts-expect-error no such key
    form.reset({ total: 1 })
    // @ts-expect-error a string is no number
    form.setInitial({ id: '1' })
  })

  it('are checked by the row commands, which take only lists', () => {
    form.append('items')
    form.append('items[0].parts', { code: 'a' })
    form.insert('tags', 0, 'a')
    // @ts-expect-error a string is no number
    form.append('items', { qty: '1' })
    // @ts-expect-error not a list
    form.rows('customer')
    // @ts-expect-error not a list
    form.remove('id', 0)
  })

  it('reach listeners with their type', () => {
    form.watch('items[0].qty', (qty) => expectTypeOf(qty).toEqualTypeOf<number | Blank>())
    form.subscribe((state) => expectTypeOf(state.payload).toEqualTypeOf<Draft<Order>>())
    createFormStore({
      initial: order,
      onChange({ payload, event }) {
        expectTypeOf(payload).toEqualTypeOf<Draft<Order>>()
        expectTypeOf(event).toEqualTypeOf<Event | undefined>()
      },
    })
  })
})

describe('the type of the form', () => {
  it('is the explicit one, and `initial` may then be a part of it', () => {
    const explicit = createFormStore<Order>({ initial: { customer: { name: 'Ada' } } })
    expectTypeOf(explicit.get('id')).toEqualTypeOf<number | Blank>()
    // @ts-expect-error a string is no number
    createFormStore<Order>({ initial: { id: '1' } })
  })

  it("is else the schema's input", () => {
    const schema = z.object({ name: z.string(), tags: z.string().transform((text) => text.split(',')) })
    const checked = createFormStore({ schema, initial: { name: 'Ada' } })
    expectTypeOf(checked.get('tags')).toEqualTypeOf<string | Blank>()
    // @ts-expect-error no such key
    checked.get('total')
  })

  it('is else that of `initial`, widened', () => {
    const inferred = createFormStore({ initial: { name: 'Ada', gift: false, items: [{ qty: 1 }] } })
    expectTypeOf(inferred.get('name')).toEqualTypeOf<string | Blank>()
    expectTypeOf(inferred.get('gift')).toEqualTypeOf<boolean | Blank>()
    expectTypeOf(inferred.get('items[0].qty')).toEqualTypeOf<number | Blank>()
    // @ts-expect-error no such key
    inferred.get('total')
  })

  it('takes any value where `initial` has only `null` or `[]` to go by', () => {
    const inferred = createFormStore({ initial: { owner: null, tags: [] } })
    inferred.set('owner', { id: 1 })
    inferred.append('tags', 'a')
    expectTypeOf(inferred.get('owner')).toBeUnknown()
  })
})

describe('Draft', () => {
  it('lets every key be absent and every value be null, at every depth', () => {
    expectTypeOf({}).toExtend<Draft<Order>>()
    expectTypeOf({ id: null, customer: { name: null }, items: [{ qty: null }, {}] }).toExtend<Draft<Order>>()
    expectTypeOf<Draft<Order>['id']>().toEqualTypeOf<number | Blank>()
  })

  it('allows for a blank or a gap in a list', () => {
    expectTypeOf({ tags: ['a', null, undefined] }).toExtend<Draft<Order>>()
  })

  it('keeps Dates and Files whole', () => {
    expectTypeOf<Draft<Order>['due']>().toEqualTypeOf<Date | Blank>()
    expectTypeOf<Draft<Order>['scan']>().toEqualTypeOf<File | Blank>()
  })

  it('takes the full type, but does not pass for it', () => {
    expectTypeOf<Order>().toExtend<Draft<Order>>()
    expectTypeOf<Draft<Order>>().not.toExtend<Order>()
  })
})

it('bindObject takes a replacement of the same type', () => {
  const binding = bindObject(document.createElement('form'), order, { trim: true })
  binding.update()
  binding.update({ ...order, id: 2 })
  expectTypeOf(binding.destroy).toEqualTypeOf<() => void>()
  // @ts-expect-error not an object
  bindObject(document.createElement('form'), 'order')
})
