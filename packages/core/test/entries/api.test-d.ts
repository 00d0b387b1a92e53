import { type } from 'arktype'
import { parseEntries, parseSubmission, toEntries, toFormData } from 'form-payload-kit/server'
import * as v from 'valibot'
import { expectTypeOf, it } from 'vitest'
import { z } from 'zod'

declare const request: Request

it('takes entries of every kind, and never gives any', () => {
  expectTypeOf(parseEntries(new FormData())).toEqualTypeOf<Record<string, unknown>>()
  expectTypeOf(parseEntries<{ n: number }>(new URLSearchParams())).toEqualTypeOf<{ n: number }>()
  expectTypeOf(toEntries({})).toEqualTypeOf<[string, string | File][]>()
  expectTypeOf(toFormData({})).toEqualTypeOf<FormData>()
  // @ts-expect-error -- a request is for parseSubmission
  parseEntries(request)
})

it("gives the schema's output on success, and a draft of its input on failure", async () => {
  const schema = z.object({ n: z.number(), id: z.string().transform(Number) })
  const result = await parseSubmission(request, { schema })
  if (result.ok) expectTypeOf(result.data).toEqualTypeOf<{ n: number; id: number }>()
  else {
    expectTypeOf(result.errors.n).toEqualTypeOf<string | undefined>()
    expectTypeOf(result.payload.n).toBeNullable()
  }
})

it('infers from ArkType and Valibot', async () => {
  const ark = await parseSubmission(request, { schema: type({ due: 'Date' }) })
  if (ark.ok) expectTypeOf(ark.data).toEqualTypeOf<{ due: Date }>()
  const valibot = await parseSubmission(request, { schema: v.object({ due: v.date() }) })
  if (valibot.ok) expectTypeOf(valibot.data).toEqualTypeOf<{ due: Date }>()
})

it('checks the paths of rules', async () => {
  const schema = z.object({ n: z.number() })
  await parseSubmission(request, { schema, rules: { n: (n) => void expectTypeOf(n).not.toBeAny() } })
  // @ts-expect-error -- there is no such field
  await parseSubmission(request, { schema, rules: { m: () => 'No' } })
})
