import { defaultsOf, typesOf } from 'form-payload-kit/schemas'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { formSchema, libraries } from './libraries'
import { expectSides, gives, text } from './sides'

describe.each(libraries)('with $name', (s) => {
  it('typesOf lists the paths', () => {
    const schema = formSchema(s, {
      a: s.number(),
      b: s.list(s.number()),
      c: s.list(s.object({ on: s.boolean(), due: s.date() })),
    })
    expect(typesOf(schema)).toEqual({ a: 'number', b: 'number[]', 'c[].on': 'boolean', 'c[].due': 'date' })
  })

  it('defaultsOf gives the defaults, and nothing else', () => {
    const schema = formSchema(s, {
      a: s.withDefault(s.number(), 5),
      b: s.text(),
      c: s.object({ on: s.withDefault(s.boolean(), true) }),
    })
    expect(defaultsOf(schema)).toEqual({ a: 5, c: { on: true } })
  })
})

it('reads a schema that makes itself anew without end', () => {
  const node = (): z.ZodType => z.object({ n: z.number(), kids: z.array(z.lazy(node)) })
  return expectSides(
    text('n', 1) + text('kids[0].n', 2) + '<select multiple name="kids[0].kids"></select>',
    node(),
    gives({ n: 1, kids: [{ n: 2, kids: [] }] }),
    false,
  )
})

it('leaves out a default that is stated as it is after a transform', () => {
  expect(defaultsOf(z.object({ a: z.boolean().transform(String).default('y') }))).toEqual({})
})
