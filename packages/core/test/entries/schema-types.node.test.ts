import { scope, type } from 'arktype'
import { parseSubmission } from 'form-payload-kit/server'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { query } from './requests'

type Options = Parameters<typeof parseSubmission>[1]

async function dataOf(schema: object, text: string, options?: Options) {
  const result = await parseSubmission(query(text), { ...options, schema } as Options)
  return result.ok ? result.data : { errors: result.errors }
}

const day = new Date('2025-03-09')

/** What it is; the field `a` in Zod and in ArkType; then queries, each with the `a` that it gives. */
const fields: [string, z.ZodType, unknown, Record<string, unknown>][] = [
  ['a string', z.string(), 'string', { 'a=007': '007', 'a=': '' }],
  ['an integer', z.int().min(1), 'number.integer >= 1', { 'a=007': 7 }],
  ['a boolean', z.boolean(), 'boolean', { 'a=on': true, '': false, 'a=0&a=1': true }],
  ['a Date', z.date(), 'Date', { 'a=2025-03-09': day }],
  ['a bounded Date', z.date().min(new Date(0)), "Date > d'2000-01-01'", { 'a=2025-03-09': day }],
  ['an optional number', z.number().optional(), 'number?', { 'a=1': 1, 'a=': undefined, '': undefined }],
  ['an optional boolean', z.boolean().optional(), 'boolean?', { 'a=on': true, '': undefined }],
  ['an optional list', z.array(z.number()).optional(), 'number[]?', { 'a=': [], '': undefined }],
  ['a number or undefined', z.union([z.number(), z.undefined()]), 'number | undefined', { 'a=1': 1 }],
  ['a nullable number', z.number().nullable(), 'number | null', { 'a=1': 1, 'a=': null, '': null }],
  ['a nullable Date', z.date().nullable(), 'Date | null', { 'a=2025-03-09': day, 'a=': null }],
  ['a nullable string', z.string().nullable(), 'string | null', { 'a=1': '1', 'a=': null }],
  ['a default number', z.number().default(5), 'number = 5', { 'a=1': 1, 'a=': 5, '': 5 }],
  ['a box ticked by default', z.boolean().default(true), 'boolean = true', { '': false }],
  ['an enum', z.enum(['1', '2']).nullable(), "'1' | '2' | null", { 'a=1': '1', '': null }],
  ['a numeric enum', z.literal([1, 2]), '1 | 2', { 'a=2': 2 }],
  [
    'a number or a word',
    z.union([z.number(), z.literal('all')]),
    "number | 'all'",
    { 'a=2': 2, 'a=all': 'all' },
  ],
  ['a number or any text', z.union([z.number(), z.string()]), 'number | string', { 'a=2': '2' }],
  ['an unknown', z.unknown(), 'unknown', { 'a=2': '2' }],
  ['a list', z.array(z.number()), 'number[]', { 'a=1': [1], 'a[]=&a[]=2': [2], '': [] }],
  [
    'a tuple',
    z.tuple([z.string(), z.number()]),
    ['string', 'number'],
    { 'a[0]=1&a[1]=2': ['1', 2], 'a=1&a=2': ['1', 2], 'a[]=1&a[]=2': ['1', 2] },
  ],
  ['a record', z.record(z.string(), z.number()), 'Record<string, number>', { 'a[0]=1': { 0: 1 } }],
  [
    'a nullable object',
    z.object({ b: z.boolean() }).nullable(),
    type({ b: 'boolean' }).or('null'),
    { 'a.b=on': { b: true }, '': null },
  ],
  ['a transform', z.string().transform(Number), 'string.numeric.parse', { 'a=12': 12 }],
  ['a refinement', z.number().refine((n) => n > 0), type('number').narrow((n) => n > 0), { 'a=1': 1 }],
  [
    'an intersection',
    z.object({ n: z.number() }).and(z.object({ b: z.boolean() })),
    type({ n: 'number' }).and({ b: 'boolean' }),
    { 'a.n=1': { n: 1, b: false } },
  ],
  [
    'a tagged union',
    z.discriminatedUnion('is', [
      z.object({ is: z.literal('x'), n: z.number() }),
      z.object({ is: z.literal('y'), b: z.boolean() }),
    ]),
    type({ is: "'x'", n: 'number' }).or({ is: "'y'", b: 'boolean' }),
    { 'a.is=x&a.n=1': { is: 'x', n: 1 }, 'a.is=y': { is: 'y', b: false } },
  ],
]

const zodTree = z.object({
  n: z.number(),
  get kids() {
    return z.array(zodTree)
  },
})
const zodPlace = z.object({ floor: z.number() }).meta({ id: 'Place' })
const ark = scope({
  tree: { n: 'number', kids: 'tree[]' },
  place: { floor: 'number' },
  trip: { from: 'place', to: 'place' },
}).export()

describe.each([
  {
    name: 'Zod',
    wrap: (a: unknown) => z.object({ a: a as z.ZodType }),
    column: 0,
    tree: zodTree,
    trip: z.object({ from: zodPlace, to: zodPlace }),
    files: z.object({ one: z.file(), many: z.array(z.instanceof(File)), none: z.file().optional() }),
  },
  {
    name: 'ArkType',
    wrap: (a: unknown) => type.raw({ a }),
    column: 1,
    tree: ark.tree,
    trip: ark.trip,
    files: type({ one: 'File', many: 'File[]', 'none?': 'File' }),
  },
])('$name', ({ wrap, column, tree, trip, files }) => {
  it.each(fields)('reads %s', async (_, zod, arktype, samples) => {
    const schema = wrap([zod, arktype][column])
    for (const [text, a] of Object.entries(samples)) expect(await dataOf(schema, text), text).toEqual({ a })
  })

  it('follows references and recursion', async () => {
    expect(await dataOf(trip, 'from.floor=1&to.floor=2')).toEqual({ from: { floor: 1 }, to: { floor: 2 } })
    expect(await dataOf(tree, 'n=1&kids[0].n=2&kids[0].kids[0].n=3')).toEqual({
      n: 1,
      kids: [{ n: 2, kids: [{ n: 3, kids: [] }] }],
    })
  })

  it('reads Files', async () => {
    const file = new File(['x'], 'x.txt')
    const result = await parseSubmission(
      [
        ['one', file],
        ['many', file],
        ['none', new File([], '')],
      ],
      { schema: files } as Options,
    )
    expect(result).toStrictEqual({ ok: true, data: { one: file, many: [file] } })
  })
})

it('lets explicit types win', async () => {
  const schema = z.object({ a: z.object({ n: z.number() }), b: z.union([z.number(), z.string()]) })
  expect(await dataOf(schema, 'a={"n":1}&b=2', { types: { a: 'json', b: 'number' } })).toEqual({
    a: { n: 1 },
    b: 2,
  })
})

it('erases nothing in a partial update, even with explicit types', async () => {
  const schema = z.object({ n: z.number(), b: z.boolean(), l: z.array(z.string()) }).partial()
  expect(await dataOf(schema, 'n=1', { types: { b: 'boolean' } })).toStrictEqual({ n: 1 })
})

it('still types the other fields beside one that JSON cannot express', async () => {
  const schema = z.object({ big: z.coerce.bigint(), n: z.number() })
  expect(await dataOf(schema, 'big=9007199254740993&n=1')).toEqual({ big: 9007199254740993n, n: 1 })
})

it('serves Valibot through types', async () => {
  const schema = v.object({
    due: v.date(),
    n: v.optional(v.number()),
    rows: v.array(v.object({ ok: v.boolean() })),
  })
  const types = { due: 'date', n: 'number', 'rows[].ok': 'boolean' }
  expect(await dataOf(schema, 'due=2025-03-09&n=&rows[0].id=1', { types })).toEqual({
    due: day,
    rows: [{ ok: false }],
  })
})
