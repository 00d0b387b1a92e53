import { z } from 'zod'

export const schema = z.object({
  title: z.string(),
  quantity: z.number(),
  size: z.number(),
  extras: z.array(z.number()),
  city: z.string(),
  terms: z.boolean(),
  alerts: z.boolean(),
  speed: z.number(),
  day: z.date(),
  volume: z.number(),
})

export type Order = z.infer<typeof schema>

const choices = (...labels: string[]) => labels.map((label, index) => ({ label, value: index + 1 }))

export const sizes = choices('Small', 'Medium', 'Large')
export const extras = choices('Bag', 'Card', 'Ribbon')
export const speeds = choices('Slow', 'Normal', 'Fast')
export const cities = ['Lima', 'Oslo', 'Paris']
