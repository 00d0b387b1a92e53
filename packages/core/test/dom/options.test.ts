import { clearForm, readField, readForm, writeForm } from 'form-payload-kit'
import { describe, expect, it, vi } from 'vitest'
import { find, findAll, inputs, mount, mountPage, read, write } from '../mount'

describe('trim', () => {
  const markup = '<input name="a" value="  x   y "><textarea name="b"> p  q\nr </textarea>'

  it('is off by default', () => {
    expect(read(markup)).toStrictEqual({ a: '  x   y ', b: ' p  q\nr ' })
  })

  it('takes outer spaces off typed text', () => {
    expect(read(markup, { trim: true })).toStrictEqual({ a: 'x   y', b: 'p  q\nr' })
  })

  it("also joins runs of spaces with 'collapse', and keeps line breaks", () => {
    expect(read(markup, { trim: 'collapse' })).toStrictEqual({ a: 'x y', b: 'p q\nr' })
  })

  it.each([
    '<input type="password" name="a" value=" x  y ">',
    '<input type="hidden" name="a" value=" x  y ">',
    '<input type="radio" name="a" value=" x  y " checked>',
    '<select name="a"><option value=" x  y ">X</option></select>',
  ])('leaves %s alone', (control) => {
    expect(read(control, { trim: 'collapse' })).toStrictEqual({ a: ' x  y ' })
  })
})

describe('empty', () => {
  const markup = `
    <input name="text"><input type="number" name="number"><select name="list" multiple></select>
    <input type="checkbox" name="box"><input type="number" name="zero" value="0">
    <input name="deep.blank"><input name="deep.full" value="x">`

  it('keeps empty values by default', () => {
    const payload = { text: '', number: null, list: [], box: false, zero: 0, deep: { blank: '', full: 'x' } }
    expect(read(markup)).toStrictEqual(payload)
    expect(read(markup, { empty: 'keep' })).toStrictEqual(payload)
  })

  it("turns '' into null with 'null'", () => {
    const payload = {
      text: null,
      number: null,
      list: [],
      box: false,
      zero: 0,
      deep: { blank: null, full: 'x' },
    }
    expect(read(markup, { empty: 'null' })).toStrictEqual(payload)
  })

  it("turns '' into null within a list", () => {
    expect(read(`<input name="a[]">${inputs('a[]')}`, { empty: 'null' })).toStrictEqual({ a: [null, 'a'] })
  })

  it("drops '', null and [] with 'omit', but not false or 0", () => {
    expect(read(markup, { empty: 'omit' })).toStrictEqual({ box: false, zero: 0, deep: { full: 'x' } })
  })

  it("shifts no position with 'omit'", () => {
    expect(read(`<input name="a[0].x">${inputs('a[1].x')}`, { empty: 'omit' })).toHaveProperty('a.1.x', 'a')
  })

  it('applies after trim', () => {
    expect(read('<input name="a" value="  ">', { trim: true, empty: 'omit' })).toStrictEqual({})
  })

  it('does not look inside a parsed value', () => {
    const json = `<input name="a" data-type="json" value='{"x":"","y":null}'>`
    expect(read(json, { empty: 'omit' })).toStrictEqual({ a: { x: '', y: null } })
  })
})

describe('disabled: true', () => {
  it('includes disabled controls, but not ignored ones', () => {
    const markup = `
      <input name="a" value="x" disabled><fieldset disabled><input type="checkbox" name="b" checked></fieldset>
      <input name="c" data-payload-ignore>`
    expect(read(markup, { disabled: true })).toStrictEqual({ a: 'x', b: true })
  })

  it('still takes a disabled placeholder for no choice', () => {
    const markup = '<select name="a" disabled><option disabled selected>Choose</option></select>'
    expect(read(markup, { disabled: true })).toStrictEqual({ a: null })
  })
})

describe('coerce and dates', () => {
  const markup = `
    <input type="number" name="n" value="1.50"><input type="range" name="r" value="3">
    <input type="date" name="d" value="2025-03-04"><input type="datetime-local" name="t" value="2025-03-04T10:30">
    <input name="typed" data-type="number" value="7"><input type="checkbox" name="box" checked>`
  const dates = { d: '2025-03-04', t: '2025-03-04T10:30' }

  it('coerce: false keeps numbers and dates as strings, and ignores data-type', () => {
    expect(read(markup, { coerce: false })).toStrictEqual({
      n: '1.50',
      r: '3',
      ...dates,
      typed: '7',
      box: true,
    })
  })

  it("coerce: false ignores a data-type that is some other script's", () => {
    expect(read('<input name="a" data-type="fancy" value="x">', { coerce: false })).toStrictEqual({ a: 'x' })
  })

  it('coerce: false still obeys types', () => {
    expect(read(markup, { coerce: false, types: { n: 'number' } })).toMatchObject({ n: 1.5, r: '3' })
  })

  it("dates: 'string' keeps just the date controls as strings", () => {
    expect(read(markup, { dates: 'string' })).toStrictEqual({ n: 1.5, r: 3, ...dates, typed: 7, box: true })
  })

  it("dates: 'string' yields to a stated type", () => {
    expect(read(markup, { dates: 'string', types: { d: 'date' } }).d).toStrictEqual(new Date('2025-03-04'))
  })
})

describe('nameOf', () => {
  const markup = '<input name="a" value="1"><input id="b" value="2"><input name="_csrf" value="3">'
  const nameOrId = (control: Element) => control.getAttribute('name') ?? control.id

  it('renames, and the new name is a path', () => {
    const payload = read(inputs('user_name'), { nameOf: (control) => nameOrId(control).replace('_', '.') })
    expect(payload).toStrictEqual({ user: { name: 'a' } })
  })

  it('skips a control on null', () => {
    expect(read(markup, { nameOf: (control) => (nameOrId(control) === 'a' ? 'a' : null) })).toStrictEqual({
      a: '1',
    })
  })

  it('can fall back to the id', () => {
    expect(read(markup, { nameOf: nameOrId })).toStrictEqual({ a: '1', b: '2', _csrf: '3' })
  })

  it('serves writing too', () => {
    expect(write(markup, { b: 'new' }, { nameOf: nameOrId }).payload).toMatchObject({ b: 'new' })
  })
})

describe('map', () => {
  it('has the last word, after types, trim and empty', () => {
    const markup = '<input type="number" name="a" value="1"><input name="b" value=" ">'
    const payload = read(markup, { trim: true, empty: 'null', map: (value) => [value] })
    expect(payload).toStrictEqual({ a: [1], b: [null] })
  })

  it('drops a field on undefined', () => {
    const payload = read(inputs('a', 'b'), {
      map: (value, field) => (field.path === 'a' ? undefined : value),
    })
    expect(payload).toStrictEqual({ b: 'b' })
  })

  it('is called once per field, with its canonical path and its controls', () => {
    const form = mount(`
      <fieldset name="items[]"><input name="qty" value="2"></fieldset>
      <input type="checkbox" name="a[tags][]" value="x" checked><input type="checkbox" name="a[tags][]" value="y">`)
    const map = vi.fn()
    readForm(form, { map })
    expect(map.mock.calls.map(([value, field]) => [value, field.path, [...field.controls]])).toEqual([
      ['2', 'items[0].qty', findAll(form, '[name=qty]')],
      [['x'], 'a.tags', findAll(form, '[type=checkbox]')],
    ])
  })
})

describe('adapters', () => {
  const stars = {
    matches: (element: Element) => element.hasAttribute('data-stars'),
    read: (element: Element) => element.getAttribute('data-stars')?.length || null,
    write: (element: Element, value: unknown) =>
      element.setAttribute('data-stars', '*'.repeat(Number(value))),
  }
  const options = { adapters: [stars] }
  const markup = '<input name="a.rating" data-stars="**" value="raw"><input name="b" value="x">'

  it('read the controls that they match', () => {
    expect(read(markup, options)).toStrictEqual({ a: { rating: 2 }, b: 'x' })
    expect(readField(mount(markup), 'a.rating', options)).toBe(2)
  })

  it('keep the order of the page among controls inside and outside the form', () => {
    const page = mountPage(`<input name="a[]" form="f" value="before">
      <form id="f"><div name="a[]" data-stars="*"></div><input name="a[]" value="inside"></form>
      <input name="a[]" value="stranger"><input name="a[]" form="f" value="after">`)
    expect(readForm(find(page, 'form'), options)).toStrictEqual({ a: ['before', 1, 'inside', 'after'] })
  })

  it('are tried in order', () => {
    expect(read(markup, { adapters: [{ ...stars, read: () => 'first' }, stars] }).a).toEqual({
      rating: 'first',
    })
  })

  it('write in place of the control', () => {
    const { form, payload, unmatched } = write(markup, { a: { rating: 4 } }, options)
    expect(payload.a).toEqual({ rating: 4 })
    expect(find(form, 'input').value).toBe('raw')
    expect(unmatched).toEqual([])
  })

  it('are not asked to write what they already read', () => {
    const adapter = { ...stars, write: vi.fn() }
    writeForm(mount(markup), { a: { rating: 2 } }, { adapters: [adapter] })
    expect(adapter.write).not.toHaveBeenCalled()
  })

  it('clear', () => {
    const form = mount(markup)
    clearForm(form, options)
    expect(readForm(form, options)).toStrictEqual({ a: { rating: null }, b: '' })
  })

  it('do not bring back a disabled control', () => {
    expect(read('<input name="a" data-stars="*" disabled>', options)).toStrictEqual({})
  })
})
