import { describe, expect, it } from 'vitest'
import { inputs, read } from '../mount'

const fieldset = (attributes: string, content: string) => `<fieldset ${attributes}>${content}</fieldset>`

describe('a named fieldset', () => {
  it.each([
    ['a', 'x', { a: { x: 'a' } }],
    ['a.b', 'x.y', { a: { b: { x: { y: 'a' } } } }],
    ['a[0]', 'x', { a: [{ x: 'a' }] }],
    ['a[]', 'x', { a: [{ x: 'a' }] }],
    ['a', 'x[]', { a: { x: ['a'] } }],
    ['a', 'x[y', { a: { 'x[y': 'a' } }],
  ])('%s prefixes %s', (prefix, name, payload) => {
    expect(read(fieldset(`name="${prefix}"`, inputs(name)))).toStrictEqual(payload)
  })

  it('nests to any depth, through other elements and unnamed fieldsets', () => {
    const payload = read(`
      <fieldset name="a"><div><fieldset><fieldset name="b">
        <fieldset name="c"><label><input name="x" value="1"></label></fieldset>
        <input name="y" value="2">
      </fieldset></fieldset></div></fieldset>
      <input name="z" value="3">`)
    expect(payload).toStrictEqual({ a: { b: { c: { x: '1' }, y: '2' } }, z: '3' })
  })

  it('prefixes the controls in its legend', () => {
    expect(read(fieldset('name="a"', `<legend>${inputs('x')}</legend>`))).toStrictEqual({ a: { x: 'a' } })
  })

  it('merges with another of its name, and with names that spell the prefix', () => {
    const markup = fieldset('name="a"', inputs('x')) + fieldset('name="a"', inputs('y')) + inputs('a.z')
    expect(read(markup)).toStrictEqual({ a: { x: 'a', y: 'a', z: 'a' } })
  })

  it('keeps equal names in different fieldsets apart', () => {
    const markup = fieldset('name="a"', inputs('x')) + fieldset('name="b"', inputs('x'))
    expect(read(markup)).toStrictEqual({ a: { x: 'a' }, b: { x: 'a' } })
  })

  it.each(['', 'name=""', 'id="a"'])('adds nothing as <fieldset %s>', (attributes) => {
    expect(read(fieldset(attributes, inputs('x')))).toStrictEqual({ x: 'a' })
  })

  it('is no field itself', () => {
    expect(read(fieldset('name="a"', ''))).toStrictEqual({})
  })
})

describe('fieldsets named rows[]', () => {
  const row = (content: string) => fieldset('name="rows[]"', content)

  it('make one row each, whatever keys they hold', () => {
    expect(read(row(inputs('x')) + row(inputs('y')))).toStrictEqual({ rows: [{ x: 'a' }, { y: 'a' }] })
  })

  it('keep a repeated name within its row', () => {
    const payload = read(row(inputs('x', 'x')) + row(inputs('x')))
    expect(payload).toStrictEqual({ rows: [{ x: ['a', 'b'] }, { x: 'a' }] })
  })

  it('give each row its own checkbox', () => {
    const markup = row('<input type="checkbox" name="on">') + row('<input type="checkbox" name="on" checked>')
    expect(read(markup)).toStrictEqual({ rows: [{ on: false }, { on: true }] })
  })

  it('count inner rows from zero in each outer row', () => {
    const cell = fieldset('name="cells[]"', inputs('x'))
    expect(read(row(cell + cell) + row(cell))).toStrictEqual({
      rows: [{ cells: [{ x: 'a' }, { x: 'a' }] }, { cells: [{ x: 'a' }] }],
    })
  })

  it('keep a list of objects within its row', () => {
    expect(read(row(inputs('a[][x]', 'a[][x]')) + row(inputs('a[][y]')))).toStrictEqual({
      rows: [{ a: [{ x: 'a' }, { x: 'b' }] }, { a: [{ y: 'a' }] }],
    })
  })
})
