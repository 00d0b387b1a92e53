import { inspect } from 'node:util'
import type { SubmissionOptions } from 'form-payload-kit/server'
import { schema, timeZone, type Order } from '#shared/order'

const sample: Omit<Order, 'id'> = {
  customer: 'Ada',
  team: 'south',
  address: '\n12 Kettle Lane\nLeeds',
  due: new Date('2030-01-15'),
  opens: '09:30',
  call: new Date('2030-01-14T16:45Z'),
  billed: new Date('2030-02-01'),
  packed: new Date('2030-01-07'),
  discount: 2.5,
  shipping: 'courier',
  extras: ['card', 'sample'],
  days: ['mon', 'fri'],
  wrap: true,
  items: [
    { id: 1, product: 'Green tea', quantity: 2, labels: [{ text: 'For Grace' }, { text: 'Keep dry' }] },
    { id: 2, product: 'Cup', quantity: 4, labels: [] },
  ],
}

const saved = new Map<number, { order: Order; receipt: string }>()

/** Each order is the sample until it is saved. */
export const findOrder = (id: number) => saved.get(id) ?? { order: { id, ...sample }, receipt: '' }

/** A shop would keep the file and a hash of the password. This one prints what it got, in a way that shows the types. */
export function saveOrder({ note, password, ...order }: Order) {
  const got = {
    ...order,
    note: note && { name: note.name, size: note.size },
    passwordLength: password?.length,
  }
  const receipt = inspect(got, { depth: null, sorted: true })
  let lastId = Math.max(0, ...order.items.map(({ id }) => id ?? 0))
  const items = order.items.map((item) => ({ ...item, id: item.id ?? ++lastId }))
  saved.set(order.id, { order: { ...order, items }, receipt })
}

export const orderOptions = {
  schema,
  timeZone,
  secrets: ['password'],
  maxBytes: 400_000,
  rules: { 'items[].product': (name) => (name === 'Teapot' ? 'Sold out.' : undefined) },
} satisfies SubmissionOptions<Order>
