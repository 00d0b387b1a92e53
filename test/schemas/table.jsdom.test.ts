import { describe, it } from 'vitest'
import { formSchema, libraries, type Library } from './libraries'
import {
  box,
  boxes,
  date,
  expectSides,
  fails,
  gives,
  hidden,
  number,
  radios,
  select,
  text,
  type Outcome,
} from './sides'
import { a, day, typed, type Row } from './typed-forms'

/** Forms in which only the schema knows the types. */
const untyped: Row[] = [
  [
    'unanswered radios, alone in their object',
    (s) => ({ a: s.object({ b: s.text() }) }),
    [radios('a.b', ['x', 'y']), fails('a.b')],
  ],
  [
    'a number in a text control',
    (s) => ({ a: s.number() }),
    [text('a', '1.5'), a(1.5)],
    [text('a', 'x'), fails('a')],
  ],
  [
    'a numeric choice',
    (s) => ({ a: s.oneOf(1, 2) }),
    [select('a', [1, 2], 2), a(2)],
    [radios('a', [1, 2], 1), a(1)],
  ],
  [
    'yes or no',
    (s) => ({ a: s.nullable(s.boolean()) }),
    [hidden('a') + radios('a', [true, false], false), a(false)],
    [hidden('a') + radios('a', [true, false]), a(null)],
    [select('a', [true, false]), a(null)],
  ],
  [
    'a list of one box',
    (s) => ({ a: s.list(s.number()) }),
    [boxes('a', [1], 1), a([1])],
    [boxes('a', [1]), a([])],
  ],
  ['nullable text', (s) => ({ a: s.nullable(s.text()) }), [text('a'), a(null)]],
  ['a date in a hidden input', (s) => ({ a: s.date() }), [hidden('a', '2025-03-09'), a(day)]],
  [
    'text in a number or date control',
    (s) => ({ a: s.text(), b: s.text() }),
    [number('a', 7) + date('b', '2025-03-09'), gives({ a: '7', b: '2025-03-09' })],
  ],
]

const branches = (s: Library) => [
  s.object({ is: s.oneOf('x'), n: s.optional(s.number()) }),
  s.object({ is: s.oneOf('y'), ok: s.boolean() }),
]
const branchForms: [string, Outcome][] = [
  [hidden('a.is', 'x') + number('a.n'), a({ is: 'x' })],
  [hidden('a.is', 'x') + number('a.n', 1), a({ is: 'x', n: 1 })],
  [hidden('a.is', 'y') + box('a.ok'), a({ is: 'y', ok: false })],
]

/** Yup has none of these. */
const typedUnions: Row[] = [
  ['a union of objects', (s) => ({ a: s.union(...branches(s)) }), ...branchForms],
  ['a tagged union', (s) => ({ a: s.tagged('is', ...branches(s)) }), ...branchForms],
  [
    'a union in rows',
    (s) => ({ a: s.list(s.union(...branches(s))) }),
    [
      hidden('a[0].is', 'y') + box('a[0].ok') + hidden('a[1].is', 'x') + number('a[1].n'),
      a([{ is: 'y', ok: false }, { is: 'x' }]),
    ],
  ],
  [
    'a box as the tag',
    (s) =>
      s.tagged(
        'ship',
        s.object({ ship: s.oneOf(true), n: s.number() }),
        s.object({ ship: s.oneOf(false), fetch: s.boolean() }),
      ),
    [box('ship') + box('fetch'), gives({ ship: false, fetch: false })],
    [box('ship', true) + number('n', 1), gives({ ship: true, n: 1 })],
  ],
  [
    'a date or a blank',
    (s) => ({ a: s.union(s.date(), s.oneOf('')) }),
    [date('a', '2025-03-09'), a(day)],
    [date('a'), a('')],
  ],
  [
    'a number or a blank',
    (s) => ({ a: s.union(s.number(), s.oneOf('')) }),
    [number('a', 1), a(1)],
    [number('a'), a('')],
  ],
  ['a record', (s) => ({ a: s.record(s.number()) }), [number('a.x', 1), a({ x: 1 })]],
]

const untypedUnions: Row[] = [
  [
    'a blank in a union whose branches share a key',
    (s) =>
      s.union(
        s.object({ is: s.oneOf('p'), a: s.object({ b: s.boolean() }) }),
        s.object({
          is: s.oneOf('q'),
          a: s.union(s.number(), s.oneOf('all')),
          b: s.optional(s.oneOf('x', 'y')),
        }),
      ),
    [hidden('is', 'q') + radios('a', [5, 'all'], 5) + radios('b', ['x', 'y']), gives({ is: 'q', a: 5 })],
  ],
  [
    'a bigint',
    (s) => ({ a: s.bigint() }),
    [text('a', '337224005901615104'), a(337224005901615104n)],
    [number('a', '337224005901615105'), a(337224005901615105n)],
    [text('a', '1.5'), fails('a')],
  ],
  [
    'a number or a word',
    (s) => ({ a: s.union(s.number(), s.oneOf('all')) }),
    [select('a', [5, 'all'], 5), a(5)],
    [select('a', [5, 'all'], 'all'), a('all')],
  ],
  [
    'a key whose type depends on the branch',
    (s) =>
      s.tagged(
        'is',
        s.object({ is: s.oneOf('n'), a: s.number() }),
        s.object({ is: s.oneOf('t'), a: s.text() }),
        s.object({ is: s.oneOf('b'), a: s.boolean() }),
      ),
    [hidden('is', 'n') + text('a', 1), gives({ is: 'n', a: 1 })],
    [hidden('is', 't') + text('a', 1), gives({ is: 't', a: '1' })],
    [hidden('is', 'b') + box('a', true), gives({ is: 'b', a: true })],
    [hidden('is', 'b') + box('a'), gives({ is: 'b', a: false })],
  ],
]

describe.each(libraries)('$name', (library) => {
  function run(rows: Row[], alsoBare: boolean) {
    for (const [name, make, ...forms] of rows)
      it(name, async () => {
        const schema = formSchema(library, make(library as Required<Library>))
        for (const [markup, outcome] of forms) await expectSides(markup, schema, outcome, alsoBare)
      })
  }

  run([...typed, ...(library.union ? typedUnions : [])], true)
  run([...untyped, ...(library.union ? untypedUnions : [])], !!library.offersTypes)
})
