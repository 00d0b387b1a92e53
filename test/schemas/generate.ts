import fc from 'fast-check'
import type { Library } from './libraries'
import { box, boxes, date, hidden, multiple, number, radios, select, text } from './sides'

/** A part of a schema together with its filled controls. */
export interface Part {
  /** How it reads in a failure. */
  says: string
  schema(s: Required<Library>): any
  markup(name: string): string
  /** Valid values, for a default. */
  defaults?: unknown[]
  /** Whether it sends nothing while unanswered, and reads as `false` or `[]` all the same. */
  silent?: boolean
}

const pick = fc.constantFrom
const join = (name: string, key: string) => (name ? `${name}.${key}` : key)

function field(says: string, schema: Part['schema'], markups: Part['markup'][], more: Partial<Part> = {}) {
  return pick(...markups).map((markup): Part => ({ says, schema, markup, ...more }))
}

const filled = (control: typeof text, ...values: string[]) =>
  values.map((value) => (name: string) => control(name, value))

function chosen(controls: (typeof radios)[], values: unknown[], ...choices: unknown[][]) {
  return controls.flatMap((control) =>
    choices.map((choice) => (name: string) => control(name, values, ...choice)),
  )
}

const keptRadios: typeof radios = (name, ...rest) => hidden(name) + radios(name, ...rest)

/** With `typed`, only controls that have their schema's type of their own. */
function fields(s: Library, typed: boolean) {
  const texts = filled(text, '', 'x', 'abc', '12')
  const numbers = [...filled(number, '', '0', '7'), ...(typed ? [] : filled(text, '', '7', 'x'))]
  const ticks = [false, true].map((ticked) => (name: string) => box(name, ticked))
  const lists = chosen([boxes, multiple], ['x', 'y'], [], ['x'], ['x', 'y'])
  const own = [
    field('text(2)', (s) => s.text(2), texts, { defaults: ['', 'none'] }),
    field('refined text', (s) => s.refine(s.text(), (value) => value === null || value.length > 1), texts, {
      defaults: ['none'],
    }),
    field('number', (s) => s.number(), numbers, { defaults: [0, 5] }),
    field('number(1)', (s) => s.number(1), numbers, { defaults: [5] }),
    field('date', (s) => s.date(), filled(date, '', '2025-03-09')),
    field(
      'x|y',
      (s) => s.oneOf('x', 'y'),
      chosen([radios, keptRadios, select], ['x', 'y', 'z'], [], ['x'], ['z']),
      { defaults: ['y'] },
    ),
    field('box', (s) => s.boolean(), ticks, { defaults: [true, false], silent: true }),
    field('list', (s) => s.list(s.text()), lists, { defaults: [[], ['y']], silent: true }),
    field('list(1)', (s) => s.list(s.oneOf('x', 'y'), 1), lists, { defaults: [['y']], silent: true }),
    ...(s.union
      ? [field("date|''", (s) => s.union(s.date(), s.oneOf('')), filled(date, '', '2025-03-09'))]
      : []),
  ]
  if (typed) return own
  return [
    ...own,
    field('text', (s) => s.text(), texts, { defaults: ['', 'none'] }),
    field('1|2', (s) => s.oneOf(1, 2), chosen([radios, keptRadios, select], [1, 2, 3], [], [1], [3]), {
      defaults: [2],
    }),
    field('yes/no', (s) => s.boolean(), chosen([keptRadios, select], [true, false], [], [true], [false]), {
      defaults: [true],
    }),
    field('numbers', (s) => s.list(s.number()), chosen([boxes, multiple], [1], [], [1]), { silent: true }),
    ...(s.union
      ? [
          field('bigint', (s) => s.bigint(), filled(text, '', '337224005901615105', '1.5')),
          field(
            'number|all',
            (s) => s.union(s.number(), s.oneOf('all')),
            chosen([select, radios], [5, 'all', 'x'], [], [5], ['all'], ['x']),
          ),
        ]
      : []),
  ]
}

/** A browser does not say that a silent field was there, so such a field is never optional or nullable. */
function wrapped(s: Library, typed: boolean, part: Part, way: number, which: number): Part {
  const wrap = (says: string, around: (s: Library, schema: any) => unknown): Part => ({
    ...part,
    says: `${says}(${part.says})`,
    schema: (s) => around(s, part.schema(s)),
  })
  const given = part.defaults?.[which % part.defaults.length]
  // ArkType refuses a default that its own schema would, and only types tell the store of a blank one.
  if (way === 0 && given !== undefined && !(given === '' && (typed || s.name === 'ArkType')))
    return wrap(`default ${JSON.stringify(given)}`, (s, schema) => s.withDefault(schema, given))
  if (part.silent) return part
  // Only types tell the store that a group is optional, if the schema takes its blanks.
  if (typed && /^{.*(optional|null|default|'')/.test(part.says) && !part.says.endsWith('[]')) return part
  if (way === 1) return wrap('optional', (s, schema) => s.optional(schema))
  if (way === 2) return wrap('nullable', (s, schema) => s.nullable(schema))
  // Nor does it say that unanswered radios were there, which only a required key makes up for.
  const isSent = /checked|<select(?! multiple)|type="(?!radio|checkbox)/.test(part.markup(''))
  return way === 3 && isSent ? wrap('nullish', (s, schema) => s.optional(s.nullable(schema))) : part
}

const isBlank = (value: unknown) => value === null || value === '' || (Array.isArray(value) && !value.length)

const CHECKS: Record<string, (value: unknown) => boolean> = {
  notBlank: (value) => !isBlank(value),
  there: (value) => value !== undefined && !isBlank(value),
}

function object(parts: Part[], check?: string, tag?: Part): Part {
  const members = Object.entries({
    ...(tag && { is: tag }),
    ...Object.fromEntries(parts.map((part, at) => ['abcd'[at]!, part])),
  })
  return {
    says: `{ ${members.map(([key, part]) => `${key}: ${part.says}`).join(', ')} }${check ? ` with a ${check}` : ''}`,
    schema(s) {
      const plain = s.object(Object.fromEntries(members.map(([key, part]) => [key, part.schema(s)])))
      return check ? s.across(plain, 'a', (value) => CHECKS[check]!(value.a)) : plain
    },
    markup: (name) => members.map(([key, part]) => part.markup(join(name, key))).join(''),
    silent: members.every(([, part]) => part.silent),
  }
}

const tagOf = (value: string): Part => ({
  says: value,
  schema: (s) => s.oneOf(value),
  markup: (name) => hidden(name, value),
})

/** A row has an id, without which a browser would not say that an unanswered one was there. */
function rows(parts: Part[], count: number): Part {
  const row = object(parts, undefined, tagOf('row'))
  return {
    says: `${row.says}[]`,
    schema: (s) => s.list(row.schema(s)),
    markup: (name) => Array.from({ length: count }, (_, at) => row.markup(`${name}[${at}]`)).join(''),
  }
}

function union(branches: Part[][], shown: number, tagged: boolean): Part {
  const options = branches.map((parts, at) => object(parts, undefined, tagOf('pq'[at]!)))
  return {
    says: `${tagged ? 'tagged' : 'union'}(${options.map(({ says }) => says).join(', ')})`,
    schema(s) {
      const schemas = options.map((option) => option.schema(s))
      return tagged ? s.tagged('is', ...schemas) : s.union(...schemas)
    },
    markup: options[shown]!.markup,
  }
}

/** A schema and a filled form for it. */
export function forms(s: Library, typed: boolean) {
  // Without types, Yup's checks across fields and the branches of Valibot's plain unions cannot be told apart.
  const check = pick(undefined, undefined, ...(typed && s.name === 'Yup' ? [] : Object.keys(CHECKS)))
  const isTagged = typed && s.name === 'Valibot' ? pick(true) : fc.boolean()
  // Nor can a check on an object of one field be told from that field's own.
  const checked = (parts: Part[], name?: string) =>
    object(parts, typed && parts.length < 2 ? undefined : name)
  const members = (depth: number): fc.Arbitrary<Part[]> => {
    const inner = depth ? members(depth - 1) : undefined
    const groups = inner && [
      fc.tuple(inner, check).map(([parts, check]) => checked(parts, check)),
      fc.tuple(inner, pick(1, 2)).map(([parts, count]) => rows(parts, count)),
      ...(s.union
        ? [
            fc
              .tuple(inner, inner, pick(0, 1), isTagged)
              .map(([p, q, shown, tagged]) => union([p, q], shown, tagged)),
          ]
        : []),
    ]
    const leaf = fc.oneof(...fields(s, typed))
    const part = groups ? fc.oneof(leaf, leaf, fc.oneof(...groups)) : leaf
    const member = fc
      .tuple(part, pick(4, 0, 1, 2, 3), pick(0, 1))
      .map((picked) => wrapped(s, typed, ...picked))
    return fc.array(member, { minLength: 1, maxLength: 3 })
  }
  return fc.tuple(members(2), check).map(([parts, check]) => {
    const form = checked(parts, check)
    return { ...form, [fc.toStringMethod]: () => `${form.says} ${form.markup('')}` }
  })
}
