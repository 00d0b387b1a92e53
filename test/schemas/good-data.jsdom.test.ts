import * as E4 from 'effect/Schema'
import { parseSubmission } from 'form-payload-kit/server'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { z as z3 } from 'zod3'
import { formSchema, libraries } from './libraries'
import { a, day, effect, table, zod } from './rows'
import { box, boxes, gives, hidden, number, radios, text } from './sides'

const withoutCommas = (value: unknown) =>
  typeof value === 'string' ? Number(value.replaceAll(',', '')) : value
const split = (value: unknown) => (typeof value === 'string' ? value.split(',') : value)
const address = { street: z.string(), city: z.string() }

table('good data gets through', [
  [
    'an optional address of plain text',
    zod(z.object(address).optional()),
    text('a.street') + text('a.city'),
    gives({}),
  ],
  [
    'an optional address inside another',
    zod(z.object({ to: z.object(address).optional(), n: z.number() }).optional()),
    text('a.to.street') + text('a.to.city') + number('a.n'),
    gives({}),
  ],
  [
    'an async optional field',
    zod(
      z
        .string()
        .refine(async (value) => value.includes('@'))
        .optional(),
    ),
    text('a'),
    gives({}),
  ],
  [
    'an async Valibot object',
    v.objectAsync({
      a: v.optionalAsync(
        v.pipeAsync(
          v.number(),
          v.checkAsync(async (n) => n > 0),
        ),
      ),
      b: v.boolean(),
    }),
    number('a') + box('b'),
    gives({ b: false }),
  ],
  ['preprocess', zod(z.preprocess(withoutCommas, z.number())), text('a', '1,234.5'), a(1234.5)],
  [
    'preprocess in Zod 3',
    z3.object({ a: z3.preprocess(withoutCommas, z3.number()) }),
    text('a', '1,234.5'),
    a(1234.5),
  ],
  [
    'preprocess in Valibot',
    v.object({ a: v.pipe(v.unknown(), v.transform(withoutCommas), v.number()) }),
    text('a', '1,234.5'),
    a(1234.5),
  ],
  [
    'a transform in Yup',
    yup.object({ a: yup.number().transform((_, given) => withoutCommas(given)) }),
    text('a', '1,234.5'),
    a(1234.5),
  ],
  [
    'preprocess in a row',
    zod(z.array(z.object({ n: z.preprocess(withoutCommas, z.number()).optional() }))),
    text('a[0].n', '1,234.5'),
    a([{ n: 1234.5 }]),
  ],
  [
    'preprocess of a blank',
    zod(z.preprocess((value) => value || undefined, z.number().optional())),
    number('a'),
    a(undefined),
  ],
  [
    'preprocess that passes the text on',
    zod(z.preprocess((value) => value, z.number())),
    number('a', 2),
    a(2),
  ],
  ['preprocess into a list', zod(z.preprocess(split, z.array(z.string()))), text('a', 'x,y'), a(['x', 'y'])],
  ['preprocess of a box', zod(z.preprocess((value) => value === true, z.boolean())), box('a', true), a(true)],
  ['a bigint', zod(z.bigint()), text('a', '337224005901615104'), a(337224005901615104n)],
  ['a list of bigints', zod(z.array(z.bigint())), boxes('a', [1, 2], 2), a([2n])],
  [
    'radios of text with a blank fallback',
    zod(z.string()),
    hidden('a') + radios('a', ['x', 'y'], 'x'),
    a('x'),
  ],
  [
    'radios of mixed types with a blank fallback',
    zod(z.union([z.number(), z.literal('all')])),
    hidden('a') + radios('a', [1, 'all'], 1),
    a(1),
  ],
  [
    'boxes in a record',
    zod(z.record(z.enum(['x', 'y']), z.boolean())),
    box('a.x', true) + box('a.y'),
    a({ x: true, y: false }),
  ],
  [
    'no ticked box in a record',
    zod(z.record(z.enum(['x', 'y']), z.boolean())),
    box('a.x') + box('a.y'),
    a({ x: false, y: false }),
  ],
  [
    'boxes in an Effect record',
    effect(E4.Record(E4.Literals(['x', 'y']), E4.Boolean)),
    box('a.x', true) + box('a.y'),
    a({ x: true, y: false }),
  ],
  ['a list of boxes', zod(z.array(z.boolean())), box('a[0]') + box('a[1]', true), a([false, true])],
  [
    'a transformed box with a default',
    zod(
      z
        .boolean()
        .transform((yes) => (yes ? 'y' : 'n'))
        .default('y'),
    ),
    box('a'),
    a('n'),
  ],
  [
    'an intersection that shares an object',
    zod(z.object({ n: z.number() })).and(zod(z.object({ b: z.boolean() }))),
    text('a.n', 1) + box('a.b'),
    a({ n: 1, b: false }),
  ],
  [
    'the same in Valibot',
    v.intersect([
      v.object({ a: v.object({ n: v.number() }) }),
      v.object({ a: v.object({ b: v.boolean() }) }),
    ]),
    number('a.n', 1) + box('a.b'),
    a({ n: 1, b: false }),
  ],
  [
    'an intersection that shares rows',
    zod(z.array(z.object({ n: z.number() }))).and(zod(z.array(z.object({ m: z.number() })))),
    text('a[0].n', 1) + text('a[0].m', 2),
    a([{ n: 1, m: 2 }]),
  ],
  ['optional text or a blank', zod(z.email().optional().or(z.literal(''))), text('a'), a('')],
  [
    'a list or one value',
    zod(z.union([z.array(z.number()), z.literal('all')])),
    boxes('a', [1, 2], 1, 2),
    a([1, 2]),
  ],
  [
    'an object or a word',
    zod(z.union([z.object({ n: z.number(), b: z.boolean() }), z.literal('none')])),
    number('a.n', 1) + box('a.b'),
    a({ n: 1, b: false }),
  ],
])

describe.each(libraries)('a JSON body, with $name', (s) => {
  it('keeps a blank as text, and null as null', async () => {
    const schema = formSchema(s, { a: s.nullable(s.text()), b: s.nullable(s.text()), c: s.date() })
    const body = JSON.stringify({ a: '', b: null, c: day })
    const request = new Request('http://localhost/', {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json' },
    })
    expect(await parseSubmission(request, { schema })).toEqual({ ok: true, data: { a: '', b: null, c: day } })
  })
})

it.each([
  [
    { is: 't', a: '' },
    { ok: true, data: { is: 't', a: '' } },
  ],
  [{ is: 't', a: 1 }, { ok: false }],
  [
    { is: 'd', a: day },
    { ok: true, data: { is: 'd', a: day } },
  ],
])('a JSON body keeps its own types in a union: %j', async (sent, result) => {
  const schema = z.discriminatedUnion('is', [
    z.object({ is: z.literal('t'), a: z.string().nullable() }),
    z.object({ is: z.literal('d'), a: z.date() }),
  ])
  const headers = { 'content-type': 'application/json' }
  const request = new Request('http://localhost/', { method: 'POST', body: JSON.stringify(sent), headers })
  expect(await parseSubmission(request, { schema })).toMatchObject(result)
})
