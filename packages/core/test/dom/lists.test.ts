import { describe, expect, it } from 'vitest'
import { inputs, read } from '../mount'

describe('a[]', () => {
  it.each([
    [['a[]'], { a: ['a'] }],
    [['a[]', 'b', 'a[]'], { a: ['a', 'c'], b: 'b' }],
    [['a.b[]', 'a[b][]'], { a: { b: ['a', 'b'] } }],
    [['a[0].b[]', 'a[1].b[]', 'a[0].b[]'], { a: [{ b: ['a', 'c'] }, { b: ['b'] }] }],
  ])('%j reads as %j', (names, payload) => {
    expect(read(inputs(...names))).toStrictEqual(payload)
  })

  it('keeps blank texts and numbers in their place', () => {
    const markup = '<input name="a[]"><input name="a[]" type="number"><input name="a[]" value="x">'
    expect(read(markup)).toStrictEqual({ a: ['', null, 'x'] })
  })

  it('takes the values of a multiple control flat', () => {
    const payload = read(`
      <select name="a[]" multiple><option selected>x</option><option selected>y</option></select>
      <input name="a[]" type="email" multiple value="p@example.com,q@example.com">
      <input name="a[]" value="z">`)
    expect(payload).toStrictEqual({ a: ['x', 'y', 'p@example.com', 'q@example.com', 'z'] })
  })

  it('is a list for radios too', () => {
    const payload = read(`
      <input type="radio" name="a[]" value="x"><input type="radio" name="a[]" value="y" checked>
      <input type="radio" name="b[]" value="x"><input type="radio" name="b[]" value="y">`)
    expect(payload).toStrictEqual({ a: ['y'], b: [] })
  })

  it('joins ticked boxes and a text for "other"', () => {
    const payload = read(`
      <input type="checkbox" name="a[]" value="x"><input type="checkbox" name="a[]" value="y" checked>
      <input name="a[]" value="other">`)
    expect(payload).toStrictEqual({ a: ['y', 'other'] })
  })
})

describe('a[][x]', () => {
  it.each([
    [['a[][x]', 'a[][y]'], [{ x: 'a', y: 'b' }]],
    [
      ['a[][x]', 'a[][y]', 'a[][x]'],
      [{ x: 'a', y: 'b' }, { x: 'c' }],
    ],
    [
      ['a[].x', 'a[].x'],
      [{ x: 'a' }, { x: 'b' }],
    ],
    [
      ['a[][p][x]', 'a[][p][y]', 'a[][p][x]'],
      [{ p: { x: 'a', y: 'b' } }, { p: { x: 'c' } }],
    ],
    [
      ['a[][x]', 'a[][t][]', 'a[][t][]', 'a[][x]', 'a[][t][]'],
      [
        { x: 'a', t: ['b', 'c'] },
        { x: 'd', t: ['e'] },
      ],
    ],
    [
      ['a[][x]', 'a[][b][][y]', 'a[][b][][y]', 'a[][x]'],
      [{ x: 'a', b: [{ y: 'b' }, { y: 'c' }] }, { x: 'd' }],
    ],
  ])('%j reads as %j', (names, a) => {
    expect(read(inputs(...names))).toStrictEqual({ a })
  })

  it('counts the rows of two lists apart', () => {
    const payload = read(inputs('a[][x]', 'b[][x]', 'a[][y]', 'b[][x]'))
    expect(payload).toStrictEqual({ a: [{ x: 'a', y: 'c' }], b: [{ x: 'b' }, { x: 'd' }] })
  })

  it('takes the radios of a group as one field', () => {
    const payload = read(`
      <input name="a[][x]" value="1">
      <input type="radio" name="a[][r]" value="p"><input type="radio" name="a[][r]" value="q" checked>`)
    expect(payload).toStrictEqual({ a: [{ x: '1', r: 'q' }] })
  })

  it('keeps an unticked box in its row', () => {
    const payload = read(`
      <input type="checkbox" name="a[][done]"><input name="a[][x]" value="1">
      <input type="checkbox" name="a[][done]" checked><input name="a[][x]" value="2">`)
    expect(payload).toStrictEqual({
      a: [
        { done: false, x: '1' },
        { done: true, x: '2' },
      ],
    })
  })

  it('keeps a box and its hidden fallback in one row', () => {
    const row = (checked: string) => `
      <input name="a[][x]"><input type="hidden" name="a[][on]" value="0">
      <input type="checkbox" name="a[][on]" value="1" ${checked}>`
    expect(read(row('checked') + row(''))).toStrictEqual({
      a: [
        { x: '', on: '1' },
        { x: '', on: '0' },
      ],
    })
  })

  it('does not let a disabled control pull the next row forward', () => {
    const payload = read(`
      <input name="a[][x]" value="1" disabled><input name="a[][y]" value="2">
      <input name="a[][x]" value="3"><input name="a[][y]" value="4">`)
    expect(payload).toStrictEqual({ a: [{ y: '2' }, { x: '3', y: '4' }] })
  })
})

describe('the same name twice', () => {
  it.each([
    [['a', 'a'], { a: ['a', 'b'] }],
    [['a', 'b', 'a', 'a'], { a: ['a', 'c', 'd'], b: 'b' }],
    [['a.b.c', 'a[b][c]'], { a: { b: { c: ['a', 'b'] } } }],
    [['a[0].b', 'a[0].b'], { a: [{ b: ['a', 'b'] }] }],
  ])('%j reads as %j', (names, payload) => {
    expect(read(inputs(...names))).toStrictEqual(payload)
  })

  it('is an array even while one of the two is disabled', () => {
    expect(read('<input name="a" value="x"><input name="a" value="y" disabled>')).toStrictEqual({ a: ['x'] })
  })

  it('keeps the place of a disabled one that comes first, as for rows', () => {
    expect(read('<input name="a" value="x" disabled><input name="a" value="y">')).toStrictEqual({
      a: [undefined, 'y'],
    })
  })

  it('is an array for two checkboxes while one is disabled', () => {
    const payload = read(`
      <input type="checkbox" name="a" value="x" checked disabled>
      <input type="checkbox" name="a" value="y" checked>`)
    expect(payload).toStrictEqual({ a: ['y'] })
  })

  it('is absent while both are disabled', () => {
    expect(read('<input name="a" disabled><input name="a" disabled>')).toStrictEqual({})
  })

  it('lets each control keep its own type', () => {
    const markup = '<input name="a" type="number" value="1"><input name="a" value="2">'
    expect(read(markup)).toStrictEqual({ a: [1, '2'] })
  })
})

describe('a hidden input that shares its name', () => {
  const hidden = '<input type="hidden" name="a" value="no">'
  const ticked = '<input type="checkbox" name="a" value="yes" checked>'
  const unticked = '<input type="checkbox" name="a" value="yes">'

  it.each([
    ['before a ticked box', hidden + ticked, 'yes'],
    ['after a ticked box', ticked + hidden, 'yes'],
    ['before an unticked box', hidden + unticked, 'no'],
    ['after an unticked box', unticked + hidden, 'no'],
    ['beside a ticked, disabled box', hidden + ticked.replace('>', ' disabled>'), 'no'],
  ])('is the fallback %s', (_, markup, a) => {
    expect(read(markup)).toStrictEqual({ a })
  })

  it('gives a boolean when the field is typed so', () => {
    expect(read(hidden + ticked, { types: { a: 'boolean' } })).toStrictEqual({ a: true })
    expect(read(hidden + unticked, { types: { a: 'boolean' } })).toStrictEqual({ a: false })
  })

  it('takes the data-type of its box', () => {
    expect(read(hidden + unticked.replace('>', ' data-type="boolean">'))).toStrictEqual({ a: false })
  })

  it.each([
    [
      'a',
      '<input type="checkbox" name="a" value="x" checked><input type="checkbox" name="a" value="y">',
      ['x'],
    ],
    ['a', '<input type="checkbox" name="a" value="x"><input type="checkbox" name="a" value="y">', []],
    ['a[]', '<input type="checkbox" name="a[]" value="x" checked>', ['x']],
    ['a[]', '<input type="checkbox" name="a[]" value="x">', []],
    ['a', '<select name="a" multiple><option selected>x</option></select>', ['x']],
    ['a[]', '<select name="a[]" multiple><option>x</option></select>', []],
  ])('adds nothing when blank, as %s beside %s', (name, markup, a) => {
    expect(read(`<input type="hidden" name="${name}" value="">${markup}`)).toStrictEqual({ a })
  })

  it('adds its value to a checkbox group when it has one', () => {
    expect(read(hidden + ticked + unticked)).toStrictEqual({ a: ['no', 'yes'] })
  })

  it('is an ordinary repeat beside a text', () => {
    expect(read('<input type="hidden" name="a"><input name="a" value="x">')).toStrictEqual({ a: ['', 'x'] })
  })
})
