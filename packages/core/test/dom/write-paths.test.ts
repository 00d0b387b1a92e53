import { readForm, writeForm } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { errorFrom, find, findAll, inputs, mount, mountPage, recordEvents, write } from '../mount'

describe('which fields a write reaches', () => {
  const markup = inputs('a', 'b.x', 'b.y')

  it.each([
    [
      { a: '1', b: { x: '2', y: '3' } },
      { a: '1', b: { x: '2', y: '3' } },
    ],
    [{ b: { x: '2' } }, { a: 'a', b: { x: '2', y: 'c' } }],
    [{}, { a: 'a', b: { x: 'b', y: 'c' } }],
    [
      { a: undefined, b: undefined },
      { a: 'a', b: { x: 'b', y: 'c' } },
    ],
    [{ a: null }, { a: '', b: { x: 'b', y: 'c' } }],
    [{ b: null }, { a: 'a', b: { x: '', y: '' } }],
    [
      { 'b.x': '2', 'b[y]': '3' },
      { a: 'a', b: { x: '2', y: '3' } },
    ],
    [
      { 'b.x': '2', b: { y: '3' } },
      { a: 'a', b: { x: '2', y: '3' } },
    ],
  ])('%j gives %j', (values, payload) => {
    expect(write(markup, values)).toMatchObject({ payload, unmatched: [] })
  })

  it.each([
    ['a["x.y"]', { a: { 'x.y': 'new' } }],
    ['a[48213].x', { a: { 48213: { x: 'new' } } }],
    ['a[b', { 'a[b': 'new' }],
    ['a[0][0]', { a: [['new']] }],
    ['7', { 7: 'new' }],
  ])('reaches %s', (name, values) => {
    expect(write(inputs(name), values)).toMatchObject({ payload: values, unmatched: [] })
  })

  it.each(['items[1].qty', 'items.1.qty', 'items[1][qty]'])('takes the flat key %s', (key) => {
    const { payload } = write(inputs('items[][qty]', 'items[][qty]'), { [key]: 'new' })
    expect(payload).toStrictEqual({ items: [{ qty: 'a' }, { qty: 'new' }] })
  })

  it('takes a[] as a flat key for the list', () => {
    expect(write(inputs('a[]', 'a[]'), { 'a[]': ['x', 'y'] }).payload).toStrictEqual({ a: ['x', 'y'] })
  })

  it('takes whole names with nested: false', () => {
    const values = { a: '1', 'a.b': '2' }
    expect(write(inputs('a', 'a.b'), values, { nested: false }).payload).toStrictEqual(values)
  })

  it('takes nothing from Object.prototype', () => {
    const { form } = write(inputs('toString', 'constructor.name'), {})
    expect(findAll(form, 'input').map((input) => input.value)).toEqual(['a', 'b'])
  })

  it('takes an instance of a class as a record', () => {
    class Address {
      city = 'Oslo'
    }
    expect(write(inputs('home.city'), { home: new Address() }).payload).toStrictEqual({
      home: { city: 'Oslo' },
    })
  })

  it('reaches form="id" controls', () => {
    const page = mountPage('<form id="f"></form><input name="a" form="f">')
    writeForm(find(page, 'form'), { a: 'x' })
    expect(find(page, 'input').value).toBe('x')
  })

  it('does not change the values that it is given', () => {
    const values = Object.freeze({ 'b.x': '2', b: Object.freeze({ y: '3' }), c: Object.freeze(['p']) })
    const { payload } = write(`${markup}<input type="checkbox" name="c[]" value="p">`, values)
    expect(payload).toStrictEqual({ a: 'a', b: { x: '2', y: '3' }, c: ['p'] })
  })
})

describe.each([
  [
    'rows[] fieldsets',
    (i: number, off = '') => `<fieldset name="rows[]" ${off}><input name="x" value="${i}"></fieldset>`,
  ],
  ['rows[][x] names', (i: number, off = '') => `<input name="rows[][x]" value="${i}" ${off}>`],
  ['rows[0].x names', (i: number, off = '') => `<input name="rows[${i}].x" value="${i}" ${off}>`],
])('writing to %s', (_, row) => {
  const texts = (form: Element) => findAll(form, 'input').map((input) => input.value)

  it.each([
    [
      [{ x: 'p' }, { x: 'q' }],
      ['p', 'q'],
    ],
    [[{ x: 'p' }], ['p', '']],
    [[], ['', '']],
    [null, ['', '']],
    [
      [undefined, { x: 'q' }],
      ['0', 'q'],
    ],
    [
      [{}, null],
      ['0', ''],
    ],
  ])('%j leaves %j', (rows, expected) => {
    expect(texts(write(row(0) + row(1), { rows }).form)).toEqual(expected)
  })

  it('reports rows that the page lacks', () => {
    const { unmatched } = write(row(0), { rows: [{ x: 'p' }, { x: 'q' }] })
    expect(unmatched).toEqual(['rows[1].x'])
  })

  it('does not shift rows past a disabled one, nor empty a surplus one that is disabled', () => {
    const { form } = write(row(0, 'disabled') + row(1) + row(2, 'disabled'), {
      rows: [undefined, { x: 'q' }],
    })
    expect(texts(form)).toEqual(['0', 'q', '2'])
  })
})

describe.each(['a', 'a[]'])('writing to texts that share the name %s', (name) => {
  it('deals the items out in order, and empties the rest', () => {
    expect(write(inputs(name, name, name), { a: ['x', 'y'] }).payload).toStrictEqual({ a: ['x', 'y', ''] })
  })

  it('leaves alone an item that is undefined', () => {
    expect(write(inputs(name, name), { a: [undefined, 'y'] }).payload).toStrictEqual({ a: ['a', 'y'] })
  })

  it('reports the list when it has more items than controls', () => {
    expect(write(inputs(name, name), { a: ['x', 'y', 'z'] }).unmatched).toEqual(['a'])
  })

  it('counts the place of a disabled one, as reading does', () => {
    const { form, payload } = write(`<input name="${name}" value="locked" disabled>${inputs(name)}`, {
      a: [undefined, 'x'],
    })
    expect(payload).toStrictEqual({ a: [undefined, 'x'] })
    expect(find(form, ':disabled').value).toBe('locked')
  })
})

describe('a disabled control', () => {
  it('takes a value that is given for it', () => {
    const markup = `
      <input name="a" disabled><input type="checkbox" name="c[]" value="x" disabled>
      <fieldset disabled><input type="checkbox" name="b"></fieldset>
      <input type="radio" name="d" value="x" checked><input type="radio" name="d" value="y" disabled>`
    const values = { a: 'x', b: true, c: ['x'], d: 'y' }
    const { form, unmatched } = write(markup, values)
    expect(readForm(form, { disabled: true })).toStrictEqual(values)
    expect(unmatched).toEqual([])
  })

  it('stays ticked when a list lacks its value', () => {
    const markup = `
      <input type="checkbox" name="a" value="x" checked disabled><input type="checkbox" name="a" value="y" checked>`
    expect(readForm(write(markup, { a: [] }).form, { disabled: true })).toStrictEqual({ a: ['x'] })
  })

  it('stays selected when a list lacks its value', () => {
    const markup = '<select name="a" multiple><option selected disabled>x</option><option>y</option></select>'
    expect(find<HTMLOptionElement>(write(markup, { a: ['y'] }).form, 'option').selected).toBe(true)
  })
})

describe('unmatched', () => {
  it('lists paths that have no control, in canonical spelling', () => {
    const values = { id: 7, a: { x: '1', y: '2' }, 'rows.0[x]': '3', skipped: undefined }
    const { unmatched, payload } = write(inputs('a.x'), values)
    expect(unmatched.sort()).toEqual(['a.y', 'id', 'rows[0].x'])
    expect(payload).toStrictEqual({ a: { x: '1' } })
  })

  it.each([
    ['<input name="a" data-payload-ignore>', 'x'],
    ['<select name="a"><option>x</option></select>', 'retired'],
    ['<input type="radio" name="a" value="x">', 'retired'],
    ['<input type="checkbox" name="a" value="x">', 'retired'],
    ['<input type="number" name="a">', 'abc'],
    ['<input type="number" name="a">', NaN],
    ['<input type="range" name="a" min="0" max="10">', 70],
    ['<input type="date" name="a">', 'soon'],
    ['<input type="date" name="a">', '2025-02-30'],
    ['<input type="date" name="a">', new Date(NaN)],
    ['<input type="time" name="a">', 'noon'],
    ['<input type="color" name="a">', 'no colour'],
    ['<input type="file" name="a">', 'https://example.com/photo.png'],
    ['<input name="a.b">', 'x'],
  ])('lists %s when given %o', (markup, a) => {
    expect(write(markup, { a }).unmatched).toEqual(['a'])
  })

  it.each([
    '<select name="a" multiple><option>x</option></select>',
    '<input type="checkbox" name="a[]" value="x">',
  ])('lists a missing choice of %s, and still writes the others', (markup) => {
    const { payload, unmatched } = write(markup, { a: ['x', 'retired'] })
    expect(payload).toStrictEqual({ a: ['x'] })
    expect(unmatched).toEqual(['a'])
  })

  it('lists an object given for a text, and does not print it there', () => {
    const { payload, unmatched } = write(inputs('a'), { a: { b: 1 } })
    expect(payload).toStrictEqual({ a: 'a' })
    expect(unmatched).toEqual(['a'])
  })

  it('copes with a record that refers to itself', () => {
    const record = { a: 'x', owner: {} }
    record.owner = record
    const { payload, unmatched } = write(inputs('a'), record)
    expect(payload).toStrictEqual({ a: 'x' })
    expect(unmatched).toEqual(['owner.a', 'owner.owner'])
  })
})

describe('a failed write', () => {
  it.each([
    ['path-conflict', inputs('z', 'z.y')],
    ['unsafe-name', inputs('__proto__.z')],
    ['unknown-type', '<input name="z" data-type="integer">'],
    ['bad-name', inputs('z[y')],
  ])('changes nothing on %s', (code, markup) => {
    const form = mount(inputs('a') + markup)
    const events = recordEvents(form)
    expect(errorFrom(() => writeForm(form, { a: 'new', z: '1' }, { strict: true })).code).toBe(code)
    expect(find(form, 'input').value).toBe('a')
    expect(events).toEqual([])
  })

  it('changes nothing when a codec throws', () => {
    const form = mount(inputs('a', 'z'))
    const format = () => {
      throw new RangeError('cannot format')
    }
    expect(() => writeForm(form, { a: 'new', z: 1 }, { types: { z: { parse: String, format } } })).toThrow()
    expect(find(form, 'input').value).toBe('a')
  })

  it.each([[null], [undefined], ['text'], [7]])('throws for the values %j', (values) => {
    expect(errorFrom(() => writeForm(mount(inputs('a')), values as never)).code).toBe('bad-value')
  })
})
