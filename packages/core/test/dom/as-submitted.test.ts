import { parseEntries, readField, readForm, writeForm } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { findAll, mount, read } from '../mount'

it.each([
  ['<input type="number" value="5">', 5],
  ['<input type="checkbox" checked>', true],
  ['<select multiple><option selected>a<option>b</select>', ['a']],
  ['<input name="" value="x">', 'x'],
])('readField reads %s, which has no name', (markup, value) => {
  expect(readField(mount(`${markup}<input name="value" value="other">`).firstElementChild!)).toEqual(value)
})

it.each([
  ['<input name="a" value="1"><input name="a.b" disabled>', { a: '1' }],
  ['<input name="a.b" disabled><input name="a" value="1">', { a: '1' }],
  ['<input name="a" disabled><input name="a.b" value="1">', { a: { b: '1' } }],
  ['<fieldset name="a" disabled><input name="b"></fieldset><input name="a" value="1">', { a: '1' }],
  ['<input name="a" value="1"><fieldset name="a" disabled><input name="b"></fieldset>', { a: '1' }],
  ['<input name="a" disabled><input name="a[0]" disabled><input name="c" value="1">', { c: '1' }],
])('a disabled control is in no name’s way: %s', (markup, payload) => {
  expect(read(markup)).toEqual(payload)
})

it('writes a list to each multi-select of one name', () => {
  const form = mount('<select multiple name="h"><option>A<option>B<option>D</select>'.repeat(2))
  expect(writeForm(form, { h: [['B'], ['D']] }).unmatched).toEqual([])
  const picks = findAll<HTMLSelectElement>(form, 'select').map(({ value }) => value)
  expect([picks, readForm(form)]).toEqual([['B', 'D'], { h: ['B', 'D'] }])
})

describe('the entry of `dirname`', () => {
  it.each(['a=hi&a.dir=ltr', 'a=hi&a[dir]=rtl'])(
    'is left out where it would lead into a value: %s',
    (body) => {
      expect(parseEntries(new URLSearchParams(body))).toEqual({ a: 'hi' })
    },
  )

  it('is left out in rows', () => {
    const body = new URLSearchParams('r[][a]=1&r[][a].dir=ltr&r[][a]=2&r[][a].dir=rtl')
    expect(parseEntries(body)).toEqual({ r: [{ a: '1' }, { a: '2' }] })
  })

  it('does not excuse another conflict', () => {
    expect(() => parseEntries(new URLSearchParams('a=hi&a.dir=up'))).toThrow('holds a value')
  })
})
