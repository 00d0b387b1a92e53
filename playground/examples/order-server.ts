import { z } from 'zod'

export const schema = z.object({
  customer: z.object({ email: z.email('Enter an email address.') }),
  due: z.date('Pick a day.'),
  items: z
    .array(
      z.object({
        code: z.string().min(1, 'Enter a code.'),
        qty: z.int('Enter a count.').min(1, 'At least 1.'),
      }),
    )
    .min(1, 'Add a line.'),
})

/** Stands in for a request. */
export async function save(order: z.output<typeof schema>): Promise<{ errors: Record<string, string> }> {
  await new Promise((resolve) => setTimeout(resolve, 400))
  if (order.items.some(({ code }) => code === 'BOOM')) throw new Error('The server is down. Try again.')
  const gone = order.items.flatMap(({ code }, index) => (code === 'GONE' ? [`items[${index}].code`] : []))
  return { errors: Object.fromEntries(gone.map((path) => [path, 'Out of stock.'])) }
}
