import { describe, expect, it } from 'vitest'
import { errorFrom, read } from '../mount'

const typed = (type: string, text: string) => `<input name="field" data-type="${type}" value='${text}'>`

describe('built-in types', () => {
  it.each([
    ['string', '12', '12'],
    ['string', '', ''],
    ['string', '  ', '  '],
    ['choice', 'x', 'x'],
    ['choice', '12', '12'],
    ['number', '12', 12],
    ['number', ' 12 ', 12],
    ['number', '+5', 5],
    ['number', '-5.25', -5.25],
    ['number', '007', 7],
    ['number', '.5', 0.5],
    ['number', '1.5E3', 1500],
    ['number', '2e-2', 0.02],
    ['number', '1,5', 1.5],
    ['number', '-12,75', -12.75],
    ['number', '0,125', 0.125],
    ['number', '1.234', 1.234],
    ['number', '9007199254740991', 9007199254740991],
    ['json', '{"x":[1,null]}', { x: [1, null] }],
    ['json', '[1,2]', [1, 2]],
    ['json', '"x"', 'x'],
    ['json', 'false', false],
    ['auto', 'true', true],
    ['auto', 'false', false],
    ['auto', '12', 12],
    ['auto', '0', 0],
    ['auto', '-1.5', -1.5],
  ])('%s reads %j as %j', (type, text, field) => {
    expect(read(typed(type, text), { strict: true })).toStrictEqual({ field })
  })

  it.each(['true', 'TRUE', '1', 'yes', 'Yes', 'on', 'ON'])('boolean reads %s as true', (text) => {
    expect(read(typed('boolean', text))).toStrictEqual({ field: true })
  })

  it.each(['false', 'False', '0', 'no', 'NO', 'off', 'Off'])('boolean reads %s as false', (text) => {
    expect(read(typed('boolean', text))).toStrictEqual({ field: false })
  })

  it.each([
    '',
    'abc',
    '0123',
    '1.0',
    '1e3',
    '+1',
    ' 1',
    'TRUE',
    'null',
    'NaN',
    'Infinity',
    '9007199254740993',
  ])('auto leaves %j as text', (text) => {
    expect(read(typed('auto', text), { strict: true })).toStrictEqual({ field: text })
  })

  it.each(['choice', 'number', 'boolean', 'date', 'json', 'file'])('%s reads blank text as null', (type) => {
    expect(read(typed(type, ''), { strict: true })).toStrictEqual({ field: null })
    expect(read(typed(type, '  '), { strict: true })).toStrictEqual({ field: null })
  })
})

describe.each([
  ['number', 'abc'],
  ['number', ' 12px '],
  ['number', '1,234'],
  ['number', '1,234.5'],
  ['number', '1 000'],
  ['number', '0x10'],
  ['number', '-'],
  ['number', 'NaN'],
  ['number', 'Infinity'],
  ['number', '1e999'],
  ['number', '9007199254740993'],
  ['boolean', 'maybe'],
  ['boolean', 'constructor'],
  ['date', 'abc'],
  ['date', '12'],
  ['date', '03/04/2025'],
  ['date', '2025-02-30'],
  ['date', '2025-13'],
  ['date', '2025-W53'],
  ['date', '2025-02-30T10:00:00Z'],
  ['date', '2025-03-04T25:00'],
  ['date', '10:61'],
  ['json', '{x:1}'],
])('%s cannot hold %j', (type, text) => {
  it('so it stays as typed', () => {
    expect(read(typed(type, text))).toStrictEqual({ field: text })
  })

  it('so strict throws, naming the field', () => {
    const error = errorFrom(() => read(typed(type, text).replace('field', 'order.total'), { strict: true }))
    expect(error.code).toBe('bad-value')
    expect(error.message).toContain('order.total')
  })
})

describe('data-type on other controls', () => {
  it.each([
    ['<input type="number" name="a" data-type="string" value="007">', '007'],
    ['<input type="number" name="a" data-type="string">', ''],
    ['<input type="date" name="a" data-type="string" value="2025-03-04">', '2025-03-04'],
    ['<input type="hidden" name="a" data-type="number" value="7">', 7],
    ['<textarea name="a" data-type="json">[1]</textarea>', [1]],
    ['<output name="a" data-type="number">7</output>', 7],
    ['<select name="a" data-type="number"><option>0</option></select>', 0],
    ['<select name="a" data-type="boolean"><option>no</option></select>', false],
    ['<select name="a" data-type="number"><option value="">Choose</option></select>', null],
    ['<select name="a" data-type="number" multiple><option selected>1</option></select>', [1]],
    ['<input type="radio" name="a" data-type="number" value="2" checked>', 2],
    [
      '<input type="radio" name="a" data-type="boolean" value="no" checked><input type="radio" name="a">',
      false,
    ],
    ['<input type="checkbox" name="a" data-type="number" value="2" checked>', 2],
    ['<input type="checkbox" name="a" data-type="number" value="2">', null],
    ['<input type="file" name="a" data-type="file">', null],
  ])('%s reads as %j', (markup, a) => {
    expect(read(markup)).toStrictEqual({ a })
  })

  it.each([
    ['value="yes"', false],
    ['value="no"', false],
    ['checked', true],
    ['value="yes" checked', true],
    ['value="newsletter" checked', true],
    ['value="false" checked', false],
    ['value="0" checked', false],
  ])('a boolean checkbox with %s is %j', (attributes, a) => {
    const markup = `<input type="checkbox" name="a" data-type="boolean" ${attributes}>`
    expect(read(markup, { strict: true })).toStrictEqual({ a })
  })

  it('leaves unanswered yes/no radios null', () => {
    const markup = '<input type="radio" name="a" value="yes"><input type="radio" name="a" value="no">'
    expect(read(markup, { types: { a: 'boolean' } })).toStrictEqual({ a: null })
  })

  it.each([
    ['<input name="a" data-type="number[]" value="1">', [1]],
    ['<input name="a[]" data-type="number[]" value="1">', [1]],
    ['<input type="checkbox" name="a" data-type="string[]" value="x" checked>', ['x']],
    ['<input type="checkbox" name="a" data-type="string[]" value="x">', []],
    ['<select name="a" data-type="number[]"><option>1</option></select>', [1]],
    ['<select name="a" data-type="number[]" multiple><option selected>1</option></select>', [1]],
    ['<input type="file" name="a" data-type="file[]">', []],
  ])('[] forces one flat list for %s', (markup, a) => {
    expect(read(markup)).toStrictEqual({ a })
  })

  it('never trims or converts a password', () => {
    const markup = '<input type="password" name="a" data-type="number" value=" 123 ">'
    expect(read(markup, { trim: true })).toStrictEqual({ a: ' 123 ' })
    expect(read(markup, { types: { a: 'json' } })).toStrictEqual({ a: ' 123 ' })
  })
})

describe('the types option', () => {
  it('wins over data-type and the control', () => {
    const markup = `${typed('number', '1')}<input type="number" name="b" value="2">`
    expect(read(markup, { types: { field: 'boolean', b: 'string' } })).toStrictEqual({ field: true, b: '2' })
  })

  it.each([
    '<input name="items[0].qty" value="1"><input name="items.1.qty" value="2">',
    '<input name="items[][qty]" value="1"><input name="items[][qty]" value="2">',
    `<fieldset name="items[]"><input name="qty" value="1"></fieldset>
     <fieldset name="items[]"><input name="qty" value="2"></fieldset>`,
  ])('reaches every row of %s', (markup) => {
    expect(read(markup, { types: { 'items[].qty': 'number' } })).toStrictEqual({
      items: [{ qty: 1 }, { qty: 2 }],
    })
  })

  it.each(['a[0].b', 'a.0.b', 'a[0][b]', 'a[0]b', 'a[][b]', 'a[]["b"]'])(
    'accepts the spelling %s',
    (path) => {
      const payload = read('<input name="a[0].b" value="1">', { types: { [path]: 'number' } })
      expect(payload).toStrictEqual({ a: [{ b: 1 }] })
    },
  )

  it('prefers one position to every position', () => {
    const markup = '<input name="a[0]" value="1"><input name="a[1]" value="2">'
    expect(read(markup, { types: { 'a[1]': 'string', 'a[]': 'number' } })).toStrictEqual({ a: [1, '2'] })
  })

  describe.each([
    ['a', 'a'],
    ['a[]', 'a[]'],
    ['a[0]', 'a[1]'],
  ])('for a list named %s, %s', (first, second) => {
    const markup = `<input name="${first}" value="1"><input name="${second}" value="2">`

    it("takes a: 'number[]'", () => {
      expect(read(markup, { types: { a: 'number[]' } })).toStrictEqual({ a: [1, 2] })
    })

    it("takes 'a[]': 'number'", () => {
      expect(read(markup, { types: { 'a[]': 'number' } })).toStrictEqual({ a: [1, 2] })
    })
  })

  it('types a whole name with nested: false', () => {
    const payload = read('<input name="a.b" value="1">', { nested: false, types: { 'a.b': 'number' } })
    expect(payload).toStrictEqual({ 'a.b': 1 })
  })

  it('adds no field that the form lacks', () => {
    expect(read('', { types: { a: 'boolean', b: 'string[]' } })).toStrictEqual({})
  })
})

describe('an unknown type', () => {
  it.each(['integer', 'integer[]', 'toString'])('throws for %s, naming it and the field', (type) => {
    const error = errorFrom(() => read(`<input name="order.total" data-type="${type}">`, { codecs: {} }))
    expect(error.code).toBe('unknown-type')
    expect(error.message).toContain('order.total')
    expect(error.message).toContain(type.replace('[]', ''))
  })

  it('throws from the types option too', () => {
    const error = errorFrom(() => read('<input name="total">', { types: { total: 'integer' as never } }))
    expect(error.code).toBe('unknown-type')
    expect(error.message).toContain('total')
  })
})
