import { parseSubmission, toFormData } from 'form-payload-kit/server'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { address, formData, outcome, post, postJson, postText, query } from './requests'

const schema = z.object({
  name: z.string().min(1, 'Say who'),
  due: z.date(),
  gift: z.boolean(),
  items: z.array(z.object({ qty: z.number() })),
})
const data = { name: 'Zoë & co', due: new Date('2025-03-09'), gift: false, items: [{ qty: 2 }] }
const text = 'name=Zo%C3%AB+%26+co&due=2025-03-09&items%5B0%5D.qty=2'

describe('requests', () => {
  it.each([
    ['urlencoded', () => post(query(text))],
    ['multipart', () => post(toFormData(data))],
    ['JSON', () => postJson(data)],
    ['a JSON subtype', () => post(JSON.stringify(data), 'Application/merge-patch+json; charset=utf-8')],
    ['a GET query', () => new Request(`${address}?${text}#top`)],
    ['entries', () => query(text)],
  ])('gives the same data from %s', async (_, input) => {
    expect(await parseSubmission(input(), { schema })).toEqual({ ok: true, data })
  })

  it('decodes as URLSearchParams does', async () => {
    const odd = 'a=100%&b=%zz%4&&c&d==%2B&e=%EF%BB%BFx'
    expect(await parseSubmission(postText(odd))).toEqual({ ok: true, data: Object.fromEntries(query(odd)) })
  })

  it('takes a POST without a body for an empty form', async () => {
    expect(await parseSubmission(new Request(address, { method: 'POST' }))).toEqual({ ok: true, data: {} })
  })

  it('reads a quoted boundary, and an empty file input as a browser sends it', async () => {
    const part =
      'Content-Disposition: form-data; name="doc"; filename=""\r\nContent-Type: application/octet-stream'
    const request = post(`--a b\r\n${part}\r\n\r\n\r\n--a b--\r\n`, 'multipart/form-data; boundary="a b"')
    expect(await parseSubmission(request, { types: { doc: 'file' } })).toEqual({
      ok: true,
      data: { doc: null },
    })
  })

  it.each([
    ['broken JSON', () => post('{"a":', 'application/json')],
    ['a JSON array', () => postJson([1])],
    ['JSON null', () => postJson(null)],
    ['bad UTF-8', () => postText('a=%FF')],
    ['plain text', () => post('a=1')],
    ['no boundary', () => post('x', 'multipart/form-data')],
    ['broken multipart', () => post('--b\r\nx', 'multipart/form-data; boundary=b')],
    [
      'a broken stream',
      () =>
        post(new ReadableStream({ pull: (stream) => stream.error(new Error('gone')) }), 'application/json'),
    ],
  ])('calls %s a bad request', async (_, request) => {
    expect(await outcome(() => parseSubmission(request()))).toBe('bad-request')
  })

  it('calls a body that was read already a bad request', async () => {
    const request = postText('a=1')
    await request.text()
    expect(await outcome(() => parseSubmission(request))).toBe('bad-request')
  })
})

describe('a JSON body', () => {
  it('has nothing filled in', async () => {
    expect(await parseSubmission(postJson({ n: '1' }), { types: { n: 'number', b: 'boolean' } })).toEqual({
      ok: true,
      data: { n: 1 },
    })
  })

  it.each(['{"a":{"__proto__":{}}}', '{"constructor":{"prototype":1}}'])('may not hold %s', async (body) => {
    expect(await outcome(() => parseSubmission(post(body, 'application/json')))).toBe('unsafe-name')
  })
})

describe('validation', () => {
  it('gives errors by path, and the text as typed without Files', async () => {
    const body = formData([
      ...query('name=&due=2025-03-09&items.0.qty=two'),
      ['doc', new File(['x'], 'x.txt')],
    ])
    expect(await parseSubmission(post(body), { schema })).toEqual({
      ok: false,
      errors: { name: 'Say who', 'items[0].qty': 'Enter a number, such as 1234.5.' },
      payload: { ...data, name: '', items: [{ qty: 'two' }], doc: null },
    })
  })

  it('runs rules, sync or async, for each row', async () => {
    const result = await parseSubmission(query(`${text}&items[1].qty=9`), {
      schema,
      rules: {
        'items[].qty': (qty) => Promise.resolve(qty === 9 ? 'Too many' : undefined),
        gift: (_, { payload }) => ({ message: `Not for ${payload.name}` }),
      },
    })
    expect(!result.ok && result.errors).toEqual({ 'items[1].qty': 'Too many', gift: 'Not for Zoë & co' })
  })

  it('rejects with what a rule or a schema throws', async () => {
    const error = new RangeError('Out of range')
    const fail = () => Promise.reject(error)
    await expect(parseSubmission([], { rules: { a: fail } })).rejects.toBe(error)
    await expect(parseSubmission([], { schema: { '~standard': { validate: fail } } })).rejects.toBe(error)
  })

  it('makes the throw of a parse method an error of the whole form', async () => {
    const result = await parseSubmission([], { schema: { parse: () => Promise.reject(new Error('No')) } })
    expect(result).toEqual({ ok: false, errors: { '': 'No' }, payload: {} })
  })

  it('tries a rejected blank as absent, and else keeps the first message', async () => {
    const email = z.email('Not an address')
    expect(await parseSubmission(query('a='), { schema: z.object({ a: email.optional() }) })).toStrictEqual({
      ok: true,
      data: {},
    })
    expect(await parseSubmission(query('a='), { schema: z.object({ a: email }) })).toMatchObject({
      errors: { a: 'Not an address' },
    })
  })

  it('reports unreadable text without passing it to map', async () => {
    const result = await parseSubmission(query('a=x&b=1&b=y&c=2'), {
      types: { a: 'number', b: 'number[]', c: 'number' },
      map: String,
    })
    expect(!result.ok && [Object.keys(result.errors), result.payload]).toEqual([
      ['a', 'b[1]'],
      { a: 'x', b: [1, 'y'], c: '2' },
    ])
  })
})

it('reads yes/no radios beside a blank hidden input as unanswered, yes or no', async () => {
  const schema = z.object({ a: z.boolean().nullable() })
  const results = await Promise.all(
    ['a=', 'a=&a=true', 'a=&a=false'].map((query) => parseSubmission(new URLSearchParams(query), { schema })),
  )
  expect(results).toEqual([null, true, false].map((a) => ({ ok: true, data: { a } })))
})
