import { parseEntries, parseSubmission, toEntries, toFormData } from 'form-payload-kit/server'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { outcome } from './requests'

it('spells canonical names, null as a blank, and nothing for undefined', () => {
  expect(toEntries({ items: [{ qty: 1, ok: false }], a: { 'x.y': null, 7: 'id', no: undefined } })).toEqual([
    ['items[0].qty', '1'],
    ['items[0].ok', 'false'],
    ['a["7"]', 'id'],
    ['a["x.y"]', ''],
  ])
})

it('sends a Date in ISO 8601', () => {
  const at = new Date('2025-03-09T10:30:00.250Z')
  expect(toEntries({ at })).toEqual([['at', '2025-03-09T10:30:00.250Z']])
})

it('formats codecs and json fields', () => {
  const cents = { parse: (text: string) => +text * 100, format: (value: number) => `${value / 100}` }
  expect(toEntries({ price: 250, meta: { a: [1] } }, { types: { price: cents, meta: 'json' } })).toEqual([
    ['price', '2.5'],
    ['meta', '{"a":[1]}'],
  ])
})

it('keeps a row that holds only an empty list', () => {
  const payload = { rows: [{ tags: [] }, { tags: ['a'] }, { tags: [] }] }
  expect(parseEntries(toEntries(payload), { types: { 'rows[].tags': 'string[]' } })).toEqual(payload)
})

it('sends an emptied list that has a type, so that a partial update clears it', async () => {
  const schema = z.object({ tags: z.array(z.string()).optional() })
  const body = toFormData({ tags: [] }, { types: { tags: 'string[]' } })
  expect(await parseSubmission(body, { schema })).toEqual({ ok: true, data: { tags: [] } })
  expect(toEntries({ tags: [] })).toEqual([])
})

it('repeats a name when names are not nested', () => {
  expect(toEntries({ 'a.b': ['x', 'y'] }, { nested: false })).toEqual([
    ['a.b', 'x'],
    ['a.b', 'y'],
  ])
})

it('puts Files in a FormData', async () => {
  const file = toFormData({ docs: [new File(['hello'], 'a.txt')] }).get('docs[0]') as File
  expect([file.name, await file.text()]).toEqual(['a.txt', 'hello'])
})

const loop: Record<string, unknown> = {}
loop.self = loop

it.each([
  ['a cycle', loop, 'bad-value'],
  ['NaN', { a: NaN }, 'bad-value'],
  ['an Invalid Date', { a: new Date(NaN) }, 'bad-value'],
  ['a Map', { a: new Map([[1, 2]]) }, 'bad-value'],
  ['null for a payload', null, 'bad-value'],
  ['an own __proto__', JSON.parse('{"__proto__":1}'), 'unsafe-name'],
])('refuses %s', async (_, payload, code) => expect(await outcome(() => toEntries(payload))).toBe(code))
