import { z } from 'zod'

/** The one schema, for the browser and the server. A price is typed in euros, and stored in cents. */
export const schema = z.object({
  id: z.int(),
  code: z.string().min(1, 'Enter a code.'),
  price: z.int('Enter whole euros.').transform((n) => n * 100),
  parts: z.array(z.object({ id: z.int().optional(), name: z.string().min(1, 'Name the part.') })),
})

export type ItemInput = z.input<typeof schema>
export type Item = z.output<typeof schema>

/** The form edits the schema's input, so a stored item has to be turned back into that. */
export const toInput = (item: Item): ItemInput => ({ ...item, price: item.price / 100 })
