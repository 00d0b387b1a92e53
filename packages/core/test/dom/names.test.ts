import { describe, expect, it } from 'vitest'
import { errorFrom, inputs, read } from '../mount'

describe('paths', () => {
  it.each([
    ['a', { a: 'a' }],
    ['a.b', { a: { b: 'a' } }],
    ['a[b]', { a: { b: 'a' } }],
    ['a[b].c[d]', { a: { b: { c: { d: 'a' } } } }],
    ['a[0]', { a: ['a'] }],
    ['a.0', { a: ['a'] }],
    ['a[0]b', { a: [{ b: 'a' }] }],
    ['a[0].b', { a: [{ b: 'a' }] }],
    ['a.0.b', { a: [{ b: 'a' }] }],
    ['a[0][0]', { a: [['a']] }],
    ["a['0']", { a: { 0: 'a' } }],
    ['a["x.y"]', { a: { 'x.y': 'a' } }],
    ['a["x]y"]', { a: { 'x]y': 'a' } }],
    ['a[x.y]', { a: { 'x.y': 'a' } }],
    ['a[007]', { a: { '007': 'a' } }],
    ['a[-1]', { a: { '-1': 'a' } }],
    ['7', { 7: 'a' }],
    ['0.b', { 0: { b: 'a' } }],
  ])('%s reads as %j', (name, payload) => {
    expect(read(inputs(name))).toStrictEqual(payload)
  })

  it('joins different spellings of one parent', () => {
    expect(read(inputs('a.x', 'a[y]', 'a["z"]'))).toStrictEqual({ a: { x: 'a', y: 'b', z: 'c' } })
  })

  it('keeps keys in the order of the page', () => {
    expect(Object.keys(read(inputs('z', 'm.x', 'a', 'm.y')))).toEqual(['z', 'm', 'a'])
  })

  it.each(['post-code', 'größe', 'ctl00$Main$x', 'f:x', 'first name', '名前'])('%s is one key', (name) => {
    expect(read(inputs(name), { strict: true })).toStrictEqual({ [name]: 'a' })
  })

  describe.each(['a[b', 'a..b', '.a', 'a.', 'a]b'])('%s, which is not a path,', (name) => {
    it('is one key, as written', () => {
      expect(read(inputs(name))).toStrictEqual({ [name]: 'a' })
    })

    it('throws when strict', () => {
      const error = errorFrom(() => read(inputs(name), { strict: true }))
      expect(error.code).toBe('bad-name')
      expect(error.message).toContain(name)
    })
  })

  it('keeps every name as one key with nested: false', () => {
    const payload = read(inputs('a', 'a.b', 'c[0]', 'd[e]'), { nested: false })
    expect(payload).toStrictEqual({ a: 'a', 'a.b': 'b', 'c[0]': 'c', 'd[e]': 'd' })
  })

  it('still collects a repeated name with nested: false', () => {
    expect(read(inputs('a[]', 'a[]'), { nested: false })).toStrictEqual({ 'a[]': ['a', 'b'] })
  })
})

describe('positions', () => {
  it('puts a value where its name says, whatever the order of the page', () => {
    expect(read(inputs('a[1]', 'a[0]'))).toStrictEqual({ a: ['b', 'a'] })
  })

  it('leaves a gap undefined', () => {
    expect(read(inputs('a[0]', 'a[3]'))).toEqual({ a: ['a', undefined, undefined, 'b'] })
  })

  it('allows 100 gaps', () => {
    expect(read(inputs('a[100]'))).toEqual({ a: [...Array.from({ length: 100 }), 'a'] })
  })

  it.each([
    [['a[101]'], { 101: 'a' }],
    [['a[60]', 'a[120]'], { 60: 'a', 120: 'b' }],
    [['a[0].x', 'a[48213].x'], { 0: { x: 'a' }, 48213: { x: 'b' } }],
    [['a[99999999999999999999]'], { '99999999999999999999': 'a' }],
  ])('takes the numbers in %j for ids, as they would leave more than 100 gaps', (names, a) => {
    expect(read(inputs(...names))).toStrictEqual({ a })
  })

  it('keeps a long array that has no gaps, even when the page lists it backwards', () => {
    const names = Array.from({ length: 150 }, (_, i) => `a[${149 - i}]`)
    expect(read(inputs(...names)).a).toHaveLength(150)
  })

  it.each([
    [['a[0]', 'a[x]'], { 0: 'a', x: 'b' }],
    [['a[x]', 'a[0]'], { x: 'a', 0: 'b' }],
    [['a[0]', 'a.length'], { 0: 'a', length: 'b' }],
  ])('makes an object of %j, which mixes numbers and words', (names, a) => {
    expect(read(inputs(...names))).toStrictEqual({ a })
  })

  it('keeps an array with many gaps where types says that it is one', () => {
    const { a } = read(inputs('a[150].x'), { types: { 'a[].x': 'string' } })
    expect(a).toEqual([...Array.from({ length: 150 }), { x: 'a' }])
  })

  it('keeps an object where types spells the number as a key', () => {
    expect(read(inputs('a[0]'), { types: { 'a["0"]': 'string' } })).toStrictEqual({ a: { 0: 'a' } })
  })

  it("closes gaps in ascending order with indexes: 'compact'", () => {
    const payload = read(inputs('a[10]', 'a[9]', 'a[5000]', 'b[3].c[7]'), { indexes: 'compact' })
    expect(payload).toStrictEqual({ a: ['b', 'a', 'c'], b: [{ c: ['d'] }] })
  })

  it("never makes arrays from numbers with indexes: 'keys'", () => {
    const payload = read(inputs('a[0]', 'a[1].x', 'b[]'), { indexes: 'keys' })
    expect(payload).toStrictEqual({ a: { 0: 'a', 1: { x: 'b' } }, b: ['c'] })
  })
})

describe('a name that is both a value and a parent', () => {
  it.each([
    ['user', 'user.email'],
    ['user.email', 'user'],
    ['user', 'user[0]'],
    ['shop.user', 'shop.user.home.city'],
  ])('throws for %s and %s, naming both', (first, second) => {
    const error = errorFrom(() => read(inputs(first, second)))
    const [short = '', long = ''] = [first, second].sort()
    expect(error.code).toBe('path-conflict')
    expect(error.message).toContain(long)
    expect(error.message.replaceAll(long, '')).toContain(short)
  })

  it('throws while the value is empty too', () => {
    const markup = '<input type="radio" name="a" value="x"><input name="a.b">'
    expect(errorFrom(() => read(markup)).code).toBe('path-conflict')
  })

  it('never reaches into a parsed value', () => {
    const markup = '<input name="a" data-type="json" value="{}"><input name="a.b">'
    expect(errorFrom(() => read(markup)).code).toBe('path-conflict')
  })
})

describe('names that objects already have', () => {
  it.each([
    '__proto__',
    '__proto__.admin',
    'a[__proto__][admin]',
    'a["__proto__"].admin',
    'a[][__proto__]',
    'constructor.prototype.admin',
    'a[constructor][prototype]',
  ])('refuses %s', (name) => {
    const error = errorFrom(() => read(inputs(name)))
    expect(error.code).toBe('unsafe-name')
    expect(error.message).toMatch(/__proto__|constructor/)
    expect({}).not.toHaveProperty('admin')
  })

  it('refuses __proto__ with nested: false', () => {
    expect(errorFrom(() => read(inputs('__proto__'), { nested: false })).code).toBe('unsafe-name')
  })

  it.each([
    ['__proto__', 'admin'],
    ['constructor', 'prototype.admin'],
  ])('refuses a fieldset %s around %s', (prefix, name) => {
    const markup = `<fieldset name="${prefix}">${inputs(name)}</fieldset>`
    expect(errorFrom(() => read(markup)).code).toBe('unsafe-name')
  })

  it.each(['constructor', 'toString', 'length', 'hasOwnProperty', 'prototype'])('keeps %s', (key) => {
    expect(Object.entries(read(inputs(key), { types: {}, codecs: {} }))).toEqual([[key, 'a']])
    expect(JSON.stringify(read(inputs(`${key}.x`)))).toBe(`{"${key}":{"x":"a"}}`)
  })

  it('gives plain objects', () => {
    const payload = read(inputs('a.b'))
    expect(Object.getPrototypeOf(payload)).toBe(Object.prototype)
    expect(Object.getPrototypeOf(payload.a)).toBe(Object.prototype)
  })
})
