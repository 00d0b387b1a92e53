export const users = [
  { id: 1, name: 'Ada' },
  { id: 2, name: 'Grace' },
  { id: 3, name: 'Linus' },
]

export const products = [
  { sku: 'TEA', title: 'Green tea', price: 4.5 },
  { sku: 'POT', title: 'Teapot', price: 32 },
]

export const order = {
  customer: { name: 'Mary Somerville', email: '' },
  item: { product: products[0]!, quantity: 2 },
  due: new Date('2030-01-15'),
  owner: users[0]!,
  gift: false,
}
