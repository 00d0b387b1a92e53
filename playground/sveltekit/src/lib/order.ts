import { z } from 'zod'

export const teams = { north: 'North', south: 'South', east: 'East' }
export const shipping = { post: 'Post', courier: 'Courier', pickup: 'Pick-up' }
export const extras = { card: 'Card', ribbon: 'Ribbon', sample: 'Sample' }
export const days = { mon: 'Monday', wed: 'Wednesday', fri: 'Friday' }

const oneOf = <Key extends string>(choices: Record<Key, string>) =>
  z.enum(Object.keys(choices) as Key[], 'Choose one.')

/** The one schema, for the browser and the server. */
export const schema = z.object({
  id: z.int(),
  customer: z.string().min(2, 'Enter your name.'),
  team: oneOf(teams),
  address: z.string(),
  due: z.date('Pick a day.'),
  opens: z.string(),
  call: z.date().nullable(),
  billed: z.date().nullable(),
  packed: z.date().nullable(),
  discount: z.number().max(50, 'Give at most 50.').nullable(),
  shipping: oneOf(shipping),
  extras: z.array(oneOf(extras)).max(2, 'Choose at most two.'),
  days: z.array(oneOf(days)),
  wrap: z.boolean(),
  items: z.array(
    z.object({
      id: z.int().optional(),
      product: z.string().min(1, 'Name a product.'),
      quantity: z.int('Enter a whole number.').min(1, 'Order at least one.'),
      labels: z.array(z.object({ text: z.string().min(1, 'Write the label.') })),
    }),
  ),
  note: z.file().max(100_000, 'Attach at most 100 kB.').optional(),
  password: z.string().min(8, 'Use 8 characters or more.').optional(),
})

export type Order = z.output<typeof schema>

/** The zone of a `datetime-local` control until JavaScript is there. */
export const timeZone = 'Europe/Berlin'

export const blankItem = { product: '', quantity: 1, labels: [] }
