import type { Item } from '#shared/item'

const items: Item[] = [
  {
    id: 1,
    code: 'POT-1',
    price: 3000,
    parts: [
      { id: 11, name: 'Lid' },
      { id: 12, name: 'Strainer' },
    ],
  },
  { id: 2, code: 'CUP-1', price: 800, parts: [{ id: 21, name: 'Saucer' }] },
]
let lastPartId = 100

export const findItem = (id: number) => items.find((item) => item.id === id)

export const isTaken = (code: string, id: number) =>
  items.some((item) => item.id !== id && item.code === code.toUpperCase())

/** Like many a server, it does not store quite what it was sent: codes are upper case, and new parts get ids. */
export function saveItem(item: Item, { code, price, parts }: Item): Item {
  return Object.assign(item, {
    code: code.toUpperCase(),
    price,
    parts: parts.map(({ id, name }) => ({ id: id ?? ++lastPartId, name })),
  })
}
