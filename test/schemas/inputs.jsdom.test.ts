import { type } from 'arktype'
import * as E4 from 'effect/Schema'
import * as E3 from 'effect3/Schema'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod3'
import { a, day, effect, table, zod } from './rows'
import { box, boxes, date, fails, gives, hidden, number, select, text } from './sides'

const effect3 = (a: any) => E3.standardSchemaV1(E3.Struct({ a }) as any)
const offeringJson = (a: any) => E4.toStandardJSONSchemaV1(effect(a))
const place = () => z.object({ n: z.number() }).meta({ id: 'Place' })

table("each library's own ways", [
  ['zod/mini: catch', mini.object({ a: mini.catch(mini.number(), 123) }), text('a', 456), a(456), true],
  ['Valibot: fallback', v.object({ a: v.fallback(v.number(), 123) }), text('a', 456), a(456), true],
  ['Zod 4: catch, with a box', zod(z.boolean().catch(true)), box('a'), a(false)],
  [
    'Zod 4: one id twice',
    z.object({ a: place(), b: place() }),
    text('a.n', 1) + text('b.n', 2),
    gives({ a: { n: 1 }, b: { n: 2 } }),
  ],
  ['Zod 4: coerce', zod(z.coerce.number().optional()), number('a', 2), a(2)],
  ['Zod 4: required coerce', zod(z.coerce.number()), number('a', 3), a(3)],
  ['Zod 4: stringbool', zod(z.stringbool()), select('a', ['yes', 'no'], 'no'), a(false)],
  ['Zod 4: an ISO date', zod(z.iso.date()), date('a', '2025-03-09'), a('2025-03-09')],
  [
    'Zod 4: a partial record',
    zod(z.partialRecord(z.enum(['x', 'y']), z.number())),
    text('a.x', 1),
    a({ x: 1 }),
  ],
  ['Zod 4: required again', z.object({ a: z.boolean().optional() }).required(), box('a'), a(false)],
  ['Valibot: required again', v.required(v.object({ a: v.optional(v.boolean()) })), box('a'), a(false)],
  ['Zod 3: required again', z3.object({ a: z3.boolean().optional() }).required(), box('a'), a(false)],
  [
    'Zod 3: a native enum',
    z3.object({ a: z3.nativeEnum({ 0: 'No', 1: 'Yes', No: 0, Yes: 1 }) }),
    select('a', [0, 1], 1),
    a(1),
    true,
  ],
  [
    'Valibot: an ISO date',
    v.object({ a: v.pipe(v.string(), v.isoDate()) }),
    date('a', '2025-03-09'),
    a('2025-03-09'),
  ],
  ['Effect 4: a Date, with JSON Schema', offeringJson(E4.Date), date('a', '2025-03-09'), a(day)],
  ['Effect 4: a number, with JSON Schema', offeringJson(E4.Number), number('a', 1), a(1)],
  ['Effect 4: a bigint, with JSON Schema', offeringJson(E4.BigInt), text('a', 1), a(1n), true],
  [
    'Effect 4: a blank optional, with JSON Schema',
    offeringJson(E4.optional(E4.Finite)),
    number('a'),
    gives({}),
  ],
  ['Effect 4: text, with JSON Schema', offeringJson(E4.String), date('a', '2025-03-09'), a('2025-03-09')],
  ['Effect 4: a Date from text', effect(E4.DateFromString), date('a', '2025-03-09'), a(day)],
  ['Effect 4: a number from text', effect(E4.NumberFromString), number('a', 2), a(2), true],
  ['Effect 3: a Date from text', effect3(E3.Date), date('a', '2025-03-09'), a(day)],
  ['Effect 3: a valid Date', effect3(E3.ValidDateFromSelf), date('a', '2025-03-09'), a(day)],
  ['Yup: a box', yup.object({ a: yup.boolean() }), box('a', true), a(true)],
  [
    'Yup: a box that must be ticked',
    yup.object({ a: yup.boolean().required().isTrue() }),
    box('a'),
    fails('a'),
  ],
  ['Yup: a list of one', yup.object({ a: yup.array(yup.string()) }), boxes('a', ['x', 'y'], 'x'), a(['x'])],
  ['Yup: required text', yup.object({ a: yup.string().required() }), text('a'), fails('a')],
  [
    'Yup: text that needs a length',
    yup.object({ a: yup.string().min(2).default('') }),
    text('a'),
    fails('a'),
  ],
  [
    'Yup: a condition',
    yup.object({
      paid: yup.boolean().required(),
      a: yup.number().when('paid', { is: true, then: (n) => n.required() }),
    }),
    box('paid', true) + number('a'),
    fails('a'),
  ],
  ['ArkType: a morph', type({ a: 'string.numeric.parse' }), number('a', 2), a(2)],
])

const paid = z.object({ paid: z.boolean(), sum: z.number().nullish() })
const needsSum = (order: any) => !order.paid || order.sum !== null
const unpaid = box('paid', true) + number('sum')

table('what the schema rejects stays out', [
  ['a check on the whole form', paid.refine(needsSum), unpaid, fails('')],
  ['an async check', paid.refine(async (order) => needsSum(order), { path: ['sum'] }), unpaid, fails('sum')],
  [
    'an async Valibot check',
    v.pipeAsync(
      v.object({ paid: v.boolean(), sum: v.nullish(v.number()) }),
      v.forwardAsync(
        v.checkAsync(async (order) => needsSum(order)),
        ['sum'],
      ),
    ),
    unpaid,
    fails('sum'),
  ],
  [
    'a check across fields in a union',
    z.discriminatedUnion('is', [
      z
        .object({ is: z.literal('x'), a: z.string().optional(), b: z.string() })
        .refine(({ a }) => a !== '', { path: ['a'] }),
      z.object({ is: z.literal('y') }),
    ]),
    hidden('is', 'x') + text('a') + text('b'),
    fails('a'),
  ],
  ['a blank default', zod(z.string().min(1).default('')), text('a'), fails('a')],
  ['an empty default', zod(z.array(z.string()).min(1).default([])), boxes('a', ['x', 'y']), fails('a')],
  [
    'a blank default in a row',
    zod(z.array(z.object({ b: z.string().min(1).default('') }))),
    text('a[0].b'),
    fails('a[0].b'),
  ],
  [
    'a blank default beside another error',
    z.object({ a: z.string().min(1).default(''), b: z.number() }),
    text('a') + number('b'),
    fails('a', 'b'),
  ],
  [
    'the same in zod/mini',
    mini.object({ a: mini._default(mini.string().check(mini.minLength(1)), ''), b: mini.number() }),
    text('a') + number('b'),
    fails('a', 'b'),
    true,
  ],
  [
    'a blank default before a transform',
    z.object({ a: z.string().min(1).default('') }).transform(({ a }) => ({ name: a })),
    text('a'),
    fails('a'),
  ],
  [
    'a default of blanks',
    zod(z.object({ b: z.string().min(1) }).default({ b: '' })),
    text('a.b'),
    fails('a.b'),
  ],
  [
    'a blank row',
    zod(z.array(z.object({ b: z.string().min(1) }).optional())),
    text('a[0].b'),
    fails('a[0].b'),
  ],
  [
    'a blank that would be coerced from null',
    z3.object({ a: z3.coerce.string().min(2) }),
    text('a'),
    fails('a'),
  ],
  [
    'a check across fields with the code of a built-in one',
    z.object({ a: z.string().optional(), b: z.boolean() }).superRefine(({ a, b }, context) => {
      if (b && a === '') context.addIssue({ code: 'too_small', origin: 'string', minimum: 1, path: ['a'] })
    }),
    text('a') + box('b', true),
    fails('a'),
  ],
  [
    'a Yup check that runs whatever the other fields hold',
    yup
      .object({ free: yup.boolean().required(), a: yup.string().max(9) })
      .test((order, { createError }) => order.free || order.a !== '' || createError({ path: 'a' })),
    box('free') + text('a'),
    fails('a'),
    true,
  ],
])
