import { localeNumber, parseEntries } from 'form-payload-kit/server'
import { describe, expect, it } from 'vitest'
import { formData, outcome, query } from './requests'

const parse = (text: string, options?: Parameters<typeof parseEntries>[1]) =>
  parseEntries(query(text), options)

describe('names', () => {
  it.each([
    ['a.b=1&a[c]=2', { a: { b: '1', c: '2' } }],
    ['a[2]=x', { a: [undefined, undefined, 'x'] }],
    ['a[500]=x&a[7]=y', { a: { 7: 'y', 500: 'x' } }],
    ['a[0]=x&a[b]=y', { a: { 0: 'x', b: 'y' } }],
    ['a[]=x', { a: ['x'] }],
    ['a=x&a=y', { a: ['x', 'y'] }],
    ['a[][x]=1&a[][y]=2&a[][x]=3', { a: [{ x: '1', y: '2' }, { x: '3' }] }],
    ['a["0"]=x&a[x.y]=z', { a: { 0: 'x', 'x.y': 'z' } }],
    ['a[b=1&7=2&=3', { 'a[b': '1', 7: '2' }],
    ['toString=1&length=2', { toString: '1', length: '2' }],
    ['', {}],
  ])('reads %s', (text, payload) => expect(parse(text)).toStrictEqual(payload))

  it.each([
    ['a=1&a.b=2', 'path-conflict'],
    ['a.b=2&a=1', 'path-conflict'],
    ['a[__proto__][x]=1', 'unsafe-name'],
    ['constructor.prototype.x=1', 'unsafe-name'],
    ['a..b=1', 'bad-name'],
  ])('refuses %s', async (text, code) =>
    expect(await outcome(() => parse(text, { strict: true }))).toBe(code),
  )
})

describe('sources', () => {
  it('takes FormData, a Map and a generator', () => {
    const entries = new Map([['a.b', '1']])
    for (const source of [formData(entries), entries, entries.entries()]) {
      expect(parseEntries(source)).toEqual({ a: { b: '1' } })
    }
  })

  it.each([[null], ['a=1'], [{ a: 1 }], [['a']], [[[1, 'a']]]])('refuses %j', async (source) => {
    expect(await outcome(() => parseEntries(source as never))).toBe('bad-source')
  })
})

describe('types', () => {
  it('converts text, and keeps what a type cannot hold', async () => {
    const types = { n: 'number', d: 'date', j: 'json', a: 'auto', l: 'number[]', c: localeNumber('de') }
    expect(parse('n=1,5&d=2025-03-09&j={"x":1}&a=012&l=3&c=1.234,5', { types })).toEqual({
      n: 1.5,
      d: new Date('2025-03-09'),
      j: { x: 1 },
      a: '012',
      l: [3],
      c: 1234.5,
    })
    expect(parse('n=1,234&d=2025-02-30', { types })).toMatchObject({ n: '1,234', d: '2025-02-30' })
    expect(await outcome(() => parse('n=abc', { types, strict: true }))).toBe('bad-value')
    expect(await outcome(() => parse('', { types: { n: 'money' } }))).toBe('unknown-type')
  })

  it('brings back what browsers leave out', () => {
    const types = {
      b: 'boolean',
      l: 'string[]',
      c: 'choice',
      n: 'number',
      d: 'date',
      'in.f': 'file',
      s: 'string',
    }
    expect(parse('', { types })).toStrictEqual({
      b: false,
      l: [],
      c: null,
      n: null,
      d: null,
      in: { f: null },
    })
  })

  it('fills every row that exists, and makes none', () => {
    const types = { 'rows[].ok': 'boolean' }
    expect(parse('rows[0].id=a&rows[2].ok=on', { types })).toStrictEqual({
      rows: [{ id: 'a', ok: false }, undefined, { ok: true }],
    })
    expect(parse('', { types })).toEqual({ rows: [] })
  })

  it.each([
    ['b=0&b=1', true],
    ['b=1&b=0', true],
    ['b=&b=0', false],
    ['b=0&b=agreed', 'agreed'],
  ])('reads the repeated boolean %s as %s', (text, b) => {
    expect(parse(text, { types: { b: 'boolean' } })).toEqual({ b })
  })

  it('keeps a box and its fallback in one unnumbered row', () => {
    const text = 'r[][id]=a&r[][ok]=0&r[][ok]=1&r[][id]=b&r[][ok]=0'
    expect(parse(text, { types: { 'r[].ok': 'boolean' } })).toEqual({
      r: [
        { id: 'a', ok: true },
        { id: 'b', ok: false },
      ],
    })
  })

  it('drops blanks from a list of choices, but not of strings', () => {
    expect(parse('c[]=&c[]=x&s[]=&s[]=x', { types: { c: 'choice[]', s: 'string[]' } })).toEqual({
      c: ['x'],
      s: ['', 'x'],
    })
  })
})

it('takes the nameless empty File for no file', () => {
  const [none, empty] = [new File([], ''), new File([], 'empty.txt')]
  const payload = parseEntries([
    ['a', none],
    ['b[]', none],
    ['c', empty],
  ])
  expect(payload).toMatchObject({ a: null, b: [] })
  expect(payload.c).toBe(empty)
})

it('turns CRLF into a line feed', () => expect(parse('a=1%0D%0A2')).toEqual({ a: '1\n2' }))

it('takes the options of readForm', () => {
  expect(parse('a.b=1', { nested: false })).toEqual({ 'a.b': '1' })
  expect(parse('a[900]=y&a[4]=x', { indexes: 'compact' })).toEqual({ a: ['x', 'y'] })
  expect(parse('a[0]=x', { indexes: 'keys' })).toEqual({ a: { 0: 'x' } })
  expect(parse('a=+x++y+', { trim: 'collapse' })).toEqual({ a: 'x y' })
  expect(parse('a=', { empty: 'null' })).toEqual({ a: null })
  expect(parse('a=', { empty: 'omit', types: { n: 'number' } })).toStrictEqual({})
  expect(parse('a.0=1&b=2', { map: (_, { path }) => (path === 'b' ? undefined : path) })).toEqual({
    a: ['a[0]'],
  })
})
