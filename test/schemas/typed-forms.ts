import { type Library } from './libraries'
import {
  box,
  boxes,
  date,
  fails,
  gives,
  hidden,
  multiple,
  number,
  radios,
  select,
  text,
  type Outcome,
} from './sides'

export type Row = [
  name: string,
  schema: (s: Required<Library>) => unknown,
  ...forms: [markup: string, outcome: Outcome][],
]

const many = Array.from({ length: 20 }, (_, at) => `field${at}`)
export const day = new Date('2025-03-09')
export const a = (value: unknown) => gives({ a: value })
const address = (s: Library) => s.object({ street: s.text(1), floor: s.number() })
const paidNeedsSum = (s: Library, sum: unknown) =>
  s.across(s.object({ paid: s.boolean(), sum }), 'sum', (order) => !order.paid || order.sum !== null)

/** Forms whose controls have types of their own. */
export const typed: Row[] = [
  ['text', (s) => ({ a: s.text() }), [text('a', '007'), a('007')], [text('a'), a('')]],
  ['required text', (s) => ({ a: s.text(2) }), [text('a', 'x'), fails('a')], [text('a'), fails('a')]],
  [
    'optional text',
    (s) => ({ a: s.optional(s.text(2)) }),
    [text('a'), gives({})],
    [text('a', 'x'), fails('a')],
  ],
  ['optional text that may be blank', (s) => ({ a: s.optional(s.text()) }), [text('a'), a('')]],
  ['nullable required text', (s) => ({ a: s.nullable(s.text(2)) }), [text('a'), a(null)]],
  ['text with a default', (s) => ({ a: s.withDefault(s.text(2), 'none') }), [text('a'), a('none')]],
  [
    'a number',
    (s) => ({ a: s.number(1) }),
    [number('a', 2), a(2)],
    [number('a', 0), fails('a')],
    [number('a'), fails('a')],
  ],
  [
    'an optional number',
    (s) => ({ a: s.optional(s.number()) }),
    [number('a'), gives({})],
    [number('a', 0), a(0)],
  ],
  ['a nullable number', (s) => ({ a: s.nullable(s.number()) }), [number('a'), a(null)]],
  ['a nullish number', (s) => ({ a: s.optional(s.nullable(s.number())) }), [number('a'), a(null)]],
  [
    'a number with a default',
    (s) => ({ a: s.withDefault(s.number(), 5) }),
    [number('a'), a(5)],
    [number('a', 1), a(1)],
  ],
  [
    'a refined optional number',
    (s) => ({ a: s.optional(s.refine(s.number(), (n) => n > 1)) }),
    [number('a'), gives({})],
    [number('a', 1), fails('a')],
  ],
  [
    'refined optional text',
    (s) => ({ a: s.optional(s.refine(s.text(), (t) => t.includes('@'))), b: s.number() }),
    [text('a') + number('b', 1), gives({ b: 1 })],
  ],
  ['a box', (s) => ({ a: s.boolean() }), [box('a', true), a(true)], [box('a'), a(false)]],
  ['a box that is ticked by default', (s) => ({ a: s.withDefault(s.boolean(), true) }), [box('a'), a(false)]],
  [
    'a box that must be ticked',
    (s) => ({ a: s.oneOf(true) }),
    [box('a', true), a(true)],
    [box('a'), fails('a')],
  ],
  ['a date', (s) => ({ a: s.date() }), [date('a', '2025-03-09'), a(day)], [date('a'), fails('a')]],
  ['an optional date', (s) => ({ a: s.optional(s.date()) }), [date('a'), gives({})]],
  [
    'a choice',
    (s) => ({ a: s.oneOf('x', 'y') }),
    [radios('a', ['x', 'y'], 'y'), a('y')],
    [radios('a', ['x', 'y']), fails('a')],
    [select('a', ['x', 'y']), fails('a')],
  ],
  [
    'an optional choice',
    (s) => ({ a: s.optional(s.oneOf('x', 'y')) }),
    [radios('a', ['x', 'y']), gives({})],
    [select('a', ['x', 'y']), gives({})],
  ],
  [
    'radios with a blank hidden fallback',
    (s) => ({ a: s.nullable(s.oneOf('x', 'y')) }),
    [hidden('a') + radios('a', ['x', 'y'], 'y'), a('y')],
    [hidden('a') + radios('a', ['x', 'y']), a(null)],
  ],
  [
    'a list',
    (s) => ({ a: s.list(s.oneOf('x', 'y')) }),
    [boxes('a', ['x', 'y'], 'y'), a(['y'])],
    [boxes('a', ['x', 'y']), a([])],
    [multiple('a', ['x', 'y'], 'x'), a(['x'])],
  ],
  ['a list that needs an item', (s) => ({ a: s.list(s.text(), 1) }), [boxes('a', ['x', 'y']), fails('a')]],
  [
    'an optional list that needs an item',
    (s) => ({ a: s.optional(s.list(s.text(), 1)) }),
    [boxes('a', ['x', 'y']), gives({})],
  ],
  [
    'a tuple',
    (s) => ({ a: s.tuple(s.text(), s.number()) }),
    [text('a[0]', 1) + number('a[1]', 2), a(['1', 2])],
  ],
  [
    'an optional object',
    (s) => ({ a: s.optional(address(s)) }),
    [text('a.street') + number('a.floor'), gives({})],
    [text('a.street', 'x') + number('a.floor'), fails('a.floor')],
    [text('a.street', 'x') + number('a.floor', 0), a({ street: 'x', floor: 0 })],
  ],
  [
    'a nullable object',
    (s) => ({ a: s.nullable(address(s)) }),
    [text('a.street') + number('a.floor'), a(null)],
  ],
  [
    'a required object',
    (s) => ({ a: address(s) }),
    [text('a.street') + number('a.floor'), fails('a.street', 'a.floor')],
  ],
  [
    'an optional object with a box',
    (s) => ({ a: s.optional(s.object({ street: s.text(1), lift: s.boolean() })) }),
    [text('a.street') + box('a.lift'), gives({})],
    [text('a.street') + box('a.lift', true), fails('a.street')],
  ],
  [
    'an optional object in a row',
    (s) => ({ a: s.list(s.object({ id: s.text(), to: s.optional(address(s)) })) }),
    [text('a[0].id', 1) + text('a[0].to.street') + number('a[0].to.floor'), a([{ id: '1' }])],
  ],
  [
    'rows',
    (s) => ({ a: s.list(s.object({ n: s.number(1), m: s.optional(s.number()), ok: s.boolean() })) }),
    [number('a[0].n', 1) + number('a[0].m') + box('a[0].ok'), a([{ n: 1, ok: false }])],
    [
      number('a[0].n', 1) + box('a[0].ok') + number('a[1].n') + number('a[1].m') + box('a[1].ok'),
      fails('a[1].n'),
    ],
  ],
  [
    'rows that hold only boxes',
    (s) => ({ a: s.list(s.object({ ok: s.boolean() })) }),
    [box('a[0].ok') + box('a[1].ok', true), a([{ ok: false }, { ok: true }])],
  ],
  [
    'a check across fields',
    (s) => paidNeedsSum(s, s.optional(s.nullable(s.number()))),
    [box('paid', true) + number('sum'), fails('sum')],
    [box('paid') + number('sum'), gives({ paid: false, sum: null })],
  ],
  [
    'a check across fields in a row',
    (s) => ({ a: s.list(paidNeedsSum(s, s.optional(s.nullable(s.number())))) }),
    [box('a[0].paid', true) + number('a[0].sum'), fails('a[0].sum')],
  ],
  [
    'a check across fields on blank text',
    (s) =>
      s.across(
        s.object({ paid: s.boolean(), ref: s.optional(s.text()) }),
        'ref',
        (order) => !order.paid || order.ref !== '',
      ),
    [box('paid', true) + text('ref'), fails('ref')],
  ],
  [
    'a check across fields on an empty list',
    (s) =>
      s.across(
        s.object({ paid: s.boolean(), a: s.withDefault(s.list(s.text()), ['x']) }),
        'a',
        (order) => !order.paid || order.a.length > 0,
      ),
    [box('paid', true) + boxes('a', ['x', 'y']), fails('a')],
  ],
  [
    'a check across fields beside many blanks',
    (s) =>
      s.across(
        s.object({
          ...Object.fromEntries(many.map((key) => [key, s.optional(s.text(2))])),
          paid: s.boolean(),
          ref: s.optional(s.text()),
        }),
        'ref',
        (order) => !order.paid || order.ref !== '',
      ),
    [many.map((key) => text(key)).join('') + box('paid', true) + text('ref'), fails('ref')],
  ],
  [
    'a check across fields in a late row',
    (s) => ({
      a: s.list(
        s.across(
          s.object({ paid: s.boolean(), ref: s.optional(s.text()) }),
          'ref',
          (order) => !order.paid || order.ref !== '',
        ),
      ),
    }),
    [
      many.map((_, at) => box(`a[${at}].paid`, at === 19) + text(`a[${at}].ref`)).join(''),
      fails('a[19].ref'),
    ],
  ],
]
