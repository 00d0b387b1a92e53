import { z } from 'zod'

/** The one schema, for the browser and the server. */
export const schema = z.object({
  customer: z.string().min(2, 'Enter your name.'),
  due: z.date('Pick a day.'),
  items: z.array(
    z.object({
      product: z.string().min(1, 'Name a product.'),
      quantity: z.int('Enter a whole number.').min(1, 'Order at least one.'),
    }),
  ),
  wrap: z.boolean(),
  note: z.file().max(100_000, 'Attach at most 100 kB.').optional(),
})

export const blankItem = { product: '', quantity: 1 }

export const firstOrder = {
  customer: '',
  due: null,
  items: [
    { product: 'Green tea', quantity: 2 },
    { product: 'Cup', quantity: 4 },
  ],
  wrap: true,
}
