import { readField } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { errorFrom, find, mount, mountPage } from '../mount'

const markup = `
  <input id="title" name="title" value=" x ">
  <input id="small" type="radio" name="size" value="s"><input type="radio" name="size" value="m" checked>
  <input id="red" type="checkbox" name="tags[]" value="red"><input type="checkbox" name="tags[]" value="blue" checked>
  <input id="fallback" type="hidden" name="news" value="0"><input type="checkbox" name="news" value="1" checked>
  <fieldset id="home" name="home"><input id="city" name="city" value="Oslo"></fieldset>
  <fieldset name="items[]"><input type="number" name="qty" value="1"></fieldset>
  <fieldset id="row" name="items[]"><input id="qty" type="number" name="qty" value="2"></fieldset>
  <input name="pets[][kind]" value="cat"><input id="dog" name="pets[][kind]" value="dog">
  <input id="locked" name="locked" value="x" disabled>
  <input id="ignored" name="ignored" data-payload-ignore><input id="unnamed">`

describe('readField(control)', () => {
  it.each([
    ['title', ' x '],
    ['small', 'm'],
    ['red', ['blue']],
    ['fallback', '1'],
    ['city', 'Oslo'],
    ['home', { city: 'Oslo' }],
    ['row', { qty: 2 }],
    ['qty', 2],
    ['dog', 'dog'],
    ['locked', undefined],
    ['ignored', undefined],
    ['unnamed', ''],
  ])('gives the whole field of #%s', (id, value) => {
    expect(readField(find(mount(markup), `#${id}`))).toStrictEqual(value)
  })

  it('takes the read options', () => {
    const form = mount(markup)
    expect(readField(find(form, '#title'), { trim: true })).toBe('x')
    expect(readField(find(form, '#locked'), { disabled: true })).toBe('x')
    expect(readField(find(form, '#qty'), { types: { 'items[].qty': 'string' } })).toBe('2')
  })

  it('keeps to the form that owns the control', () => {
    const page = mountPage(`
      <form id="f"><input name="a" value="1"></form><form><input name="a" value="2"></form>
      <input id="outside" name="a" value="3" form="f">`)
    expect(readField(find(page, '#outside'))).toStrictEqual(['1', '3'])
  })

  it('finds the group of a radio that has no form, and takes none from a form', () => {
    const page = mountPage(`
      <form><input type="radio" name="a" value="z" checked></form>
      <p><input id="loose" type="radio" name="a" value="x"></p><input type="radio" name="a" value="y" checked>`)
    expect(readField(find(page, '#loose'))).toBe('y')
  })

  it('reads a control that is in no tree', () => {
    const input = Object.assign(document.createElement('input'), { type: 'number', name: 'a', value: '3' })
    expect(readField(input)).toBe(3)
  })

  it('throws for what is not an element', () => {
    expect(errorFrom(() => readField(null as never)).code).toBe('bad-source')
  })
})

describe('readField(root, name)', () => {
  it.each([
    ['size', 'm'],
    ['tags', ['blue']],
    ['tags[]', ['blue']],
    ['home', { city: 'Oslo' }],
    ['home.city', 'Oslo'],
    ['home[city]', 'Oslo'],
    ['items', [{ qty: 1 }, { qty: 2 }]],
    ['items[1].qty', 2],
    ['items.1.qty', 2],
    ['items[1]["qty"]', 2],
    ['pets[1].kind', 'dog'],
  ])('gives %s', (name, value) => {
    expect(readField(mount(markup), name)).toStrictEqual(value)
  })

  it.each(['missing', 'city', 'items[5].qty', 'title.length', 'items.length', 'toString', 'locked'])(
    'gives undefined for %s',
    (name) => {
      expect(readField(mount(markup), name)).toBeUndefined()
    },
  )

  it('takes the read options', () => {
    expect(readField(mount(markup), 'title', { trim: true })).toBe('x')
    expect(readField(mount('<input name="a.b" value="x">'), 'a.b', { nested: false })).toBe('x')
  })

  it("is not stopped by another field's unreadable text when strict", () => {
    const form = mount('<input name="a" value="x"><input name="b" data-type="number" value="abc">')
    expect(readField(form, 'a', { strict: true })).toBe('x')
  })
})
