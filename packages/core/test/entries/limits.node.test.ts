import { parseEntries, parseSubmission } from 'form-payload-kit/server'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { formData, outcome, post, postJson, postText, query } from './requests'

const names = (count: number) => Array.from({ length: count }, (_, at): [string, string] => [`k${at}`, ''])
const nest = (depth: number): unknown => (depth ? { a: nest(depth - 1) } : 1)

describe('the last input that fits is taken, and the next refused', { timeout: 30_000 }, () => {
  const few = { maxEntries: 10 }
  it.each<[string, number, (size: number) => unknown]>([
    ['depth', 32, (size) => parseEntries([[`a${'.a'.repeat(size - 1)}`, '']])],
    ['maxDepth', 2, (size) => parseEntries([[`a${'.a'.repeat(size - 1)}`, '']], { maxDepth: 2 })],
    ['JSON depth', 32, (size) => parseSubmission(postJson(nest(size)))],
    [
      'depth of a json field',
      32,
      (size) => parseEntries([['a', JSON.stringify(nest(size))]], { types: { a: 'json' } }),
    ],
    ['name length', 2048, (size) => parseEntries([['a'.repeat(size), '']])],
    ['JSON key length', 2048, (size) => parseSubmission(postJson({ ['a'.repeat(size)]: 1 }))],
    ['entries', 100_000, (size) => parseEntries(query('a&'.repeat(size)))],
    ['gaps', 10, (size) => parseEntries([[`a[${size - 1}]`, '']], few)],
    ['objects and arrays', 20, (size) => parseEntries([[`a${'.a'.repeat(size)}`, '']], few)],
    ['multipart parts', 10, (size) => parseSubmission(post(formData(names(size))), few)],
    ['JSON values', 10, (size) => parseSubmission(postJson(Object.fromEntries(names(size))), few)],
    ['bytes', 10, (size) => parseSubmission(postText('a'.repeat(size)), { maxBytes: 10 })],
  ])('%s', async (_, size, parse) => {
    expect([await outcome(() => parse(size)), await outcome(() => parse(size + 1))]).toEqual([
      'accepted',
      'limit',
    ])
  })
})

it('cancels an endless body, whatever length it claims', async () => {
  let cancelled = false
  const body = new ReadableStream({
    pull: (stream) => stream.enqueue(new Uint8Array(100)),
    cancel: () => void (cancelled = true),
  })
  const request = post(body, 'application/json')
  request.headers.set('content-length', '1')
  expect(await outcome(() => parseSubmission(request, { maxBytes: 1000 }))).toBe('limit')
  expect(cancelled).toBe(true)
})

it('does not count brackets and commas inside JSON strings', async () => {
  const data = { a: '\\"[[[,,,' }
  expect(await parseSubmission(postJson(data), { maxDepth: 1, maxEntries: 1 })).toEqual({ ok: true, data })
})

it('counts the gaps of an array that a schema declares', async () => {
  const schema = z.object({ a: z.array(z.string()) })
  expect(await outcome(() => parseSubmission(query('a[999999999999]=x'), { schema }))).toBe('limit')
})
