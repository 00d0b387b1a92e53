import { type } from 'arktype'
import { createFormStore } from 'form-payload-kit'
import * as v from 'valibot'
import { describe, expectTypeOf, it } from 'vitest'
import { z } from 'zod'

describe("`onSubmit`'s data", () => {
  it("is the schema's output, while a draft is its input with blanks", () => {
    createFormStore({
      schema: z.object({ n: z.string().transform(Number) }),
      onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<{ n: number }>(),
      onSubmitDraft: (draft) => expectTypeOf(draft).toEqualTypeOf<{ n?: string | null }>(),
    })
    createFormStore({
      schema: v.object({ n: v.pipe(v.string(), v.transform(Number)) }),
      onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<{ n: number }>(),
    })
    createFormStore({
      schema: type({ n: 'string.numeric.parse' }),
      onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<{ n: number }>(),
    })
  })

  it('is what `parse` returns', () => {
    createFormStore({
      schema: { parse: (data: unknown) => ({ n: Number(data) }) },
      onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<{ n: number }>(),
    })
  })

  it('may have blanks without a schema', () => {
    createFormStore({
      initial: { n: 1 },
      onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<{ n?: number | null }>(),
    })
  })
})

describe('rules', () => {
  const schema = z.object({ user: z.string(), items: z.array(z.object({ qty: z.number() })) })

  it('get the value at their path, the payload and a signal', () => {
    createFormStore({
      schema,
      rules: {
        'items[].qty': (qty, { payload, signal }) => {
          expectTypeOf(qty).toEqualTypeOf<number | null | undefined>()
          expectTypeOf(payload.user).toEqualTypeOf<string | null | undefined>()
          expectTypeOf(signal).toEqualTypeOf<AbortSignal>()
          return undefined
        },
        user: async (user) => (user ? undefined : { message: 'Required', meta: 1 }),
        '': (payload) => !payload.items?.length && 'Add a row',
      },
    })
  })

  it('refuse a wrong path, and a result that is no message', () => {
    // @ts-expect-error There is no such path.
    createFormStore({ schema, rules: { 'items[].price': () => undefined } })
    // @ts-expect-error `true` could mean either.
    createFormStore({ schema, rules: { user: () => true } })
  })
})
