import fc from 'fast-check'
import { parseEntries, parseSubmission } from 'form-payload-kit/server'
import { afterEach, expect, it } from 'vitest'
import { z } from 'zod'
import { formData, outcome, post } from './requests'

const runs = { seed: 20250304, includeErrorInReport: true, numRuns: 800 }
const slow = { timeout: 60_000 }

const word = fc.constantFrom(
  ...'a b n d rows __proto__ constructor prototype toString length then 0 1 101 007 4294967295 999999999999999'.split(
    ' ',
  ),
)
const step = fc.oneof(
  word.map((key) => `.${key}`),
  word.map((key) => `[${key}]`),
  word.map((key) => `["${key}"]`),
  fc.constant('[]'),
)
const noise = fc.string({ unit: fc.oneof(word, fc.constantFrom(...'[].\'"\\\n%é'.split(''))) })
const name = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(word, fc.array(step, { maxLength: 3 })).map((parts) => parts.flat().join('')),
  },
  noise,
)
const text = fc.oneof(
  fc.constantFrom(
    '',
    '1',
    'on',
    '1e999',
    '2025-03-30T02:30',
    '275760-09-13T00:00',
    '-271821-04-20T00:00',
    '{"__proto__":{"x":1}}',
    '[[1]]',
  ),
  fc.string({ unit: 'binary' }),
)
const entries = fc.array(
  fc.tuple(name, fc.oneof({ weight: 6, arbitrary: text }, fc.constant(new File(['x'], 'x')))),
  { maxLength: 5 },
)
const json = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.jsonValue({ maxDepth: 1 }),
    fc.dictionary(word, tie('value'), { maxKeys: 3 }),
  ),
})).value

const options = fc.record(
  {
    types: fc.constantFrom<Record<string, string>>(
      { n: 'number', d: 'date', a: 'json', 'rows[].b': 'boolean' },
      { a: 'date[]', 'b.a': 'file', 'constructor.n': 'auto' },
    ),
    nested: fc.boolean(),
    strict: fc.boolean(),
    indexes: fc.constantFrom('keep', 'compact', 'keys'),
    empty: fc.constantFrom('keep', 'null', 'omit'),
    timeZone: fc.constant('Europe/Paris'),
  },
  { requiredKeys: [] },
)
const schema = z.object({
  n: z.number().optional(),
  d: z.date().nullable(),
  a: z.record(z.string(), z.object({ b: z.boolean() })).optional(),
  rows: z.array(z.object({ b: z.boolean() })),
})

const encoded = entries.map((list) =>
  list
    .map(([key, value]) => `${encodeURIComponent(key)}=${typeof value === 'string' ? value : ''}`)
    .join('&'),
)
const parts = fc.string({
  unit: fc.constantFrom(
    '--b',
    '--',
    '\r\n',
    'Content-Disposition: form-data; name="a"',
    '; filename="',
    '"',
    'x',
  ),
})
const contentType = fc.constantFrom(
  'application/json',
  'application/x-www-form-urlencoded',
  'multipart/form-data; boundary=b',
)
const input = fc.oneof(
  entries.map((list) => () => list),
  entries.map((list) => () => post(formData(list))),
  encoded.map((body) => () => post(body, 'application/x-www-form-urlencoded')),
  json.map((value) => () => post(JSON.stringify(value), 'application/json')),
  fc.tuple(fc.oneof(parts, fc.uint8Array()), contentType).map(
    ([body, type]) =>
      () =>
        post(body, type),
  ),
)

/** Every own member of the built-ins that a name could reach, and of their methods. */
function builtIns() {
  const members = (owner: object) =>
    Reflect.ownKeys(owner).flatMap((key) => [key, Object.getOwnPropertyDescriptor(owner, key)!.value])
  const owners = [Object, Array, Function, String, Date, File].flatMap((type) => [type, type.prototype])
  return owners
    .flatMap(members)
    .flatMap((member) => (typeof member === 'function' ? [member, ...members(member)] : [member]))
}

const before = builtIns()

afterEach(() => {
  const after = builtIns()
  expect(after).toHaveLength(before.length)
  expect(after.filter((member, at) => !Object.is(member, before[at]))).toEqual([])
})

function expectOrdinary(value: unknown) {
  if (typeof value !== 'object' || !value || value instanceof File || value instanceof Date) return
  expect(Object.getPrototypeOf(value)).toBe(Array.isArray(value) ? Array.prototype : Object.prototype)
  Object.values(value).forEach(expectOrdinary)
}

it('answers any names with a plain payload or a FormPayloadError', slow, async () => {
  const seen = new Set<string>()
  const property = fc.asyncProperty(entries, options, async (list, given) => {
    seen.add(await outcome(() => expectOrdinary(parseEntries(list, given))))
  })
  await fc.assert(property, runs)
  expect([...seen]).toEqual(expect.arrayContaining(['accepted', 'bad-name', 'path-conflict', 'unsafe-name']))
})

it('answers any request with a result or a FormPayloadError', slow, async () => {
  const seen = new Set<string>()
  const property = fc.asyncProperty(input, options, fc.boolean(), async (make, given, checked) => {
    const submit = async () => {
      const result = await (checked
        ? parseSubmission(make(), { ...given, schema })
        : parseSubmission(make(), given))
      expectOrdinary(result)
      seen.add(`ok: ${result.ok}`)
    }
    seen.add(await outcome(submit))
  })
  await fc.assert(property, runs)
  expect([...seen]).toEqual(expect.arrayContaining(['ok: true', 'ok: false', 'bad-request', 'unsafe-name']))
})
