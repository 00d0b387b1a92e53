import { createFormStore, type FormStore, type StoreOptions } from 'form-payload-kit'
import { createFormPayload } from 'form-payload-kit/svelte'
import { useFormPayload } from 'form-payload-kit/vue'
import { expectTypeOf, it } from 'vitest'
import { z } from 'zod'

const schema = z.object({ due: z.date(), note: z.string().optional() })
type Order = z.output<typeof schema>

// Not written in the call, and without one of the schema's keys.
const initial = { due: null }

it("gives onSubmit the schema's output, even beside a partial `initial`", () => {
  createFormStore({ schema, initial, onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<Order>() })
  useFormPayload({ schema, initial, onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<Order>() })
  createFormPayload({ schema, initial, onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<Order>() })
})

it('refuses an `initial` that contradicts the schema', () => {
  // @ts-expect-error a number is no date
  createFormStore({ schema, initial: { due: 1 } })
})

it('takes options that were declared apart', () => {
  const options: StoreOptions<Order> = { schema, initial }
  expectTypeOf(createFormStore<Order>(options)).toEqualTypeOf<FormStore<Order>>()
})
