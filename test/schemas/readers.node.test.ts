import { scope } from 'arktype'
import * as E4 from 'effect/Schema'
import * as E3 from 'effect3/Schema'
import { defaultsOf, typesOf } from 'form-payload-kit/schemas'
import { parseEntries, toEntries } from 'form-payload-kit/server'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod3'
import { formSchema, libraries, type Library } from './libraries'

const lazy: Record<string, (make: () => any) => any> = {
  'Zod 4': z.lazy,
  'zod/mini': mini.lazy,
  'Zod 3': z3.lazy,
  Valibot: v.lazy,
  'Effect 4': E4.suspend,
  'Effect 3': E3.suspend,
  Yup: yup.lazy,
}

/** With `fresh`, each level is a new schema. */
function treeIn(s: Library, fresh: boolean) {
  if (!lazy[s.name]) return scope({ tree: { n: 'number = 1', kids: 'tree[]' } }).export().tree
  const make = (): any =>
    s.object({ n: s.withDefault(s.number(), 1), kids: s.list(lazy[s.name]!(() => (fresh ? make() : tree))) })
  const tree = make()
  return formSchema(s, tree)
}

describe.each(libraries)('$name', (s) => {
  it('typesOf lists each path', () => {
    const schema = formSchema(s, {
      name: s.text(),
      note: s.nullable(s.text()),
      size: s.oneOf('s', 'm'),
      qty: s.optional(s.number()),
      gift: s.withDefault(s.boolean(), true),
      tags: s.list(s.number()),
      to: s.object({ due: s.date() }),
      rows: s.list(s.object({ ok: s.boolean() })),
      ...(s.bigint && { id: s.bigint() }),
    })
    expect(typesOf(schema)).toEqual({
      name: 'string',
      note: 'choice',
      size: 'choice',
      qty: 'number',
      gift: 'boolean',
      tags: 'number[]',
      'to.due': 'date',
      'rows[].ok': 'boolean',
      ...(s.bigint && { id: 'bigint' }),
    })
  })

  it('defaultsOf gives the defaults, and leaves an optional object out', () => {
    const floor = () => s.object({ floor: s.withDefault(s.number(), 0) })
    const schema = formSchema(s, {
      name: s.text(),
      gift: s.withDefault(s.boolean(), false),
      tags: s.withDefault(s.list(s.text()), ['x']),
      to: floor(),
      from: s.optional(floor()),
    })
    expect(defaultsOf(schema)).toStrictEqual({ gift: false, tags: ['x'], to: { floor: 0 } })
    expect((defaultsOf(schema) as any).tags).not.toBe((defaultsOf(schema) as any).tags)
  })

  it.each([false, true])('both end on recursion (fresh levels: %s)', (fresh) => {
    const tree = treeIn(s, fresh)
    expect(defaultsOf(tree)).toEqual({ n: 1 })
    expect(
      parseEntries(new URLSearchParams('n=1&kids[0].n=2&kids[0].kids[0].n=3'), { types: typesOf(tree) }),
    ).toEqual({
      n: 1,
      kids: [{ n: 2, kids: [{ n: 3, kids: [] }] }],
    })
  })
})

it('defaultsOf leaves out a default that is no input', () => {
  expect(defaultsOf(z.object({ a: z.string().transform(Number).default(1) }))).toEqual({})
})

it('both are empty for a schema that cannot be read', () => {
  const schema = { parse: (data: unknown) => data }
  expect([typesOf(schema), defaultsOf(schema)]).toEqual([{}, {}])
})

describe('bigint as a type', () => {
  const types = { a: 'bigint', b: 'bigint', c: 'bigint[]' }

  it('keeps every digit, there and back', () => {
    const payload = { a: -337224005901615105n, b: null, c: [0n] }
    expect(parseEntries(toEntries(payload), { types })).toEqual(payload)
  })

  it.each(['1.5', '1e3', '0x10', 'x'])('cannot hold %s', (text) => {
    expect(() => parseEntries([['a', text]], { types, strict: true })).toThrow('whole number')
  })
})
