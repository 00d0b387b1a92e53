import { z } from 'zod'

export const currencies = { EUR: 'Euro', GBP: 'Pound sterling', USD: 'US dollar' }
export const units = { hour: 'Hours', day: 'Days', piece: 'Pieces' }
export const countries = { DE: 'Germany', GB: 'United Kingdom', US: 'United States' }

const line = z.object({
  description: z.string().min(1, 'Describe the work.'),
  delivered: z.date().nullable(),
  qty: z.number('Enter a quantity.').positive('Enter more than 0.'),
  unit: z.enum(['hour', 'day', 'piece'], 'Choose a unit.'),
  price: z.number('Enter a price.').min(0, 'Enter 0 or more.'),
  taxed: z.boolean(),
})

export const schema = z.object({
  customer: z.string().min(1, 'Enter the customer.'),
  email: z.email('Enter an email address.'),
  currency: z.enum(['EUR', 'GBP', 'USD'], 'Choose a currency.'),
  due: z.date('Enter the due date.'),
  remind: z.boolean(),
  billing: z.object({
    street: z.string().min(1, 'Enter the street.'),
    city: z.string().min(1, 'Enter the city.'),
    country: z.enum(['DE', 'GB', 'US'], 'Choose a country.'),
    byPost: z.boolean(),
  }),
  lines: z.array(line).min(1, 'Add at least one line.'),
})

export type Invoice = z.infer<typeof schema>

export const initial: Invoice = {
  customer: 'Ada Lovelace',
  email: 'ada@example.com',
  currency: 'EUR',
  due: new Date('2030-03-14'),
  remind: true,
  billing: { street: '12 High St', city: 'London', country: 'GB', byPost: false },
  lines: [
    {
      description: 'Design',
      delivered: new Date('2030-02-01'),
      qty: 2,
      unit: 'day',
      price: 600,
      taxed: true,
    },
    { description: 'Printing', delivered: null, qty: 1500, unit: 'piece', price: 0.2, taxed: false },
  ],
}

export const newLine = { description: '', delivered: null, qty: 1, unit: null, price: null, taxed: true }
