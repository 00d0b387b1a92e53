import { clearForm, readForm, writeForm } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { find, mount, recordEvents, write } from '../mount'

const radios = '<input type="radio" name="a" value="1" checked><input type="radio" name="a" value="2">'
const boxes = '<input type="checkbox" name="a" value="1" checked><input type="checkbox" name="a" value="2">'
const select = (attributes = '') =>
  `<select name="a" ${attributes}><option selected>1</option><option>2</option></select>`
const emails = '<input type="email" name="a[]" multiple>'
const fallback = (checked = '') =>
  `<input type="hidden" name="a" value="0"><input type="checkbox" name="a" value="1" ${checked}>`

describe('each control takes its own kind of value', () => {
  it.each([
    ['<input name="a">', ' x '],
    ['<input type="password" name="a">', ' x '],
    ['<input type="hidden" name="a">', 'x'],
    ['<input name="a" readonly>', 'x'],
    ['<input type="color" name="a">', '#ff8800'],
    ['<input type="time" name="a">', '09:30'],
    ['<textarea name="a"></textarea>', 'x\ny'],
    ['<output name="a"></output>', '<b>x</b>'],
    ['<input type="email" name="a" multiple>', ['p@example.com', 'q@example.com']],
    ['<input type="number" name="a" value="1">', 0],
    ['<input type="number" name="a">', -1.5e-7],
    ['<input type="range" name="a">', 30],
    ['<input type="checkbox" name="a">', true],
    ['<input type="checkbox" name="a" checked>', false],
    ['<input type="checkbox" name="a" value="x">', 'x'],
    ['<input type="radio" name="a">', true],
    ['<input type="radio" name="a" checked>', false],
    [radios, '2'],
    [boxes, ['2']],
    [boxes, []],
    [select(), '2'],
    [select('multiple'), ['2']],
    [select('multiple'), ['1', '2']],
    [select('multiple disabled') + select('multiple'), ['2']],
    [`${emails}<input name="a[]">`.repeat(2), ['', 'p@example.com', '']],
    ['<input type="checkbox" name="a[]" value="x"><input name="a[]">'.repeat(2), ['p', 'x', 'q']],
    [select('data-type="number"'), 2],
    [fallback(), '1'],
    [fallback('checked'), '0'],
    ['<input name="a" data-type="number">', 1.234],
    ['<input name="a" data-type="boolean">', false],
    ['<input name="a" data-type="json">', { x: [1, null] }],
    ['<input name="a" data-type="json">', [1, 2]],
    ['<input name="a" data-type="json">', '12'],
    ['<input name="a" data-type="auto">', 12],
    ['<input name="a" data-type="number">', 'abc'],
    ['<select name="a" data-type="boolean"><option>yes</option><option>no</option></select>', false],
    ['<input type="checkbox" name="a" value="newsletter" data-type="boolean">', true],
    ['<input type="checkbox" name="a[]" value="x" checked><input name="a[]">', ['other']],
    [`${emails}<input name="a[]" disabled>`, ['p@example.com', 'q@example.com']],
    [`${emails}<input name="a[]" disabled>${emails}`, ['p@example.com', undefined, 'q@example.com']],
    [select('multiple').replace('"a"', '"a[]"') + '<input name="a[]">', ['1', '2', 'other']],
  ])('%s takes %j', (markup, a) => {
    const { payload, unmatched } = write(markup, { a })
    expect(payload).toStrictEqual({ a })
    expect(unmatched).toEqual([])
  })

  it('does not write into the hidden fallback of a box', () => {
    expect(find(write(fallback(), { a: '1' }).form, '[type=hidden]').value).toBe('0')
  })

  it('does not write into the blank hidden input beside a group', () => {
    const { form, payload } = write(`<input type="hidden" name="a">${boxes}`, { a: ['2', 'retired'] })
    expect(find(form, '[type=hidden]').value).toBe('')
    expect(payload).toStrictEqual({ a: ['2'] })
  })

  it('keeps the order of a list whose checkboxes repeat a value', () => {
    const markup = ['x', 'y', 'x']
      .map((value) => `<input type="checkbox" name="a" value="${value}">`)
      .join('')
    expect(write(markup, { a: ['y', 'x'] }).payload).toStrictEqual({ a: ['y', 'x'] })
  })

  it('leaves the defaults, so that a reset undoes it', () => {
    const { form } = write(`${radios}<input name="b" value="x">`, { a: '2', b: 'y' })
    form.reset()
    expect(readForm(form)).toStrictEqual({ a: '1', b: 'x' })
  })

  it('never relabels a button', () => {
    expect(find(write('<input type="submit" name="a" value="Save">', { a: 'x' }).form, 'input').value).toBe(
      'Save',
    )
  })
})

describe('what APIs send', () => {
  it.each([
    ['<input name="a">', 12, '12'],
    ['<input name="a">', 0, '0'],
    ['<input name="a">', false, 'false'],
    ['<input name="a">', 9007199254740993n, '9007199254740993'],
    ['<input type="number" name="a">', '12.50', 12.5],
    ['<input type="number" name="a" value="1">', '', null],
    ['<input type="color" name="a">', '#FF8800', '#ff8800'],
    ['<textarea name="a"></textarea>', 'x\r\ny', 'x\ny'],
    [radios, 2, '2'],
    [radios, '', null],
    [boxes, [2], ['2']],
    [boxes, '2', ['2']],
    [select(), 2, '2'],
    [select('multiple'), [2], ['2']],
    [select('data-type="number"'), '2', 2],
    ['<input type="checkbox" name="a" value="x">', true, 'x'],
    ['<input type="checkbox" name="a" value="x" checked>', false, null],
    ['<input type="checkbox" name="a" value="x">', ['x'], 'x'],
    ['<input type="checkbox" name="a">', 1, true],
    ['<input type="checkbox" name="a">', 'on', true],
    ['<input type="checkbox" name="a" checked>', 0, false],
    ['<input type="checkbox" name="a" checked>', 'false', false],
    [fallback(), true, '1'],
    [fallback('checked'), false, '0'],
    [fallback('checked'), 0, '0'],
    ['<input type="radio" name="a" value="true"><input type="radio" name="a" value="false">', false, 'false'],
  ])('%s takes %o as %j', (markup, given, a) => {
    const { payload, unmatched } = write(markup, { a: given })
    expect(payload).toStrictEqual({ a })
    expect(unmatched).toEqual([])
  })
})

describe.each([
  ['null', (form: HTMLFormElement) => writeForm(form, { a: null })],
  ['clearForm', (form: HTMLFormElement) => clearForm(form)],
])('%s empties', (_, empty) => {
  it.each([
    ['<input name="a" value="x">', ''],
    ['<textarea name="a">x</textarea>', ''],
    ['<output name="a">x</output>', ''],
    ['<input type="email" name="a" multiple value="p@example.com">', []],
    ['<input type="number" name="a" value="1">', null],
    ['<input type="date" name="a" value="2025-03-04">', null],
    ['<input name="a" data-type="json" value="[1]">', null],
    ['<input type="checkbox" name="a" checked>', false],
    ['<input type="checkbox" name="a" value="x" checked>', null],
    ['<input name="a[]" value="x"><input name="a[]" value="y">', ['', '']],
    ['<fieldset name="a[]"><input name="x" value="1"></fieldset>', [{ x: '' }]],
    [radios, null],
    [boxes, []],
    [select(), null],
    [select('multiple'), []],
    [fallback('checked'), '0'],
  ])('%s to %j', (markup, a) => {
    const form = mount(markup)
    empty(form)
    expect(readForm(form)).toStrictEqual({ a })
  })

  it.each(['value=""', 'value="" disabled', 'disabled selected'])(
    'a select to its placeholder with %s',
    (attributes) => {
      const form = mount(
        `<select name="a"><option ${attributes}>Choose</option><option selected>x</option></select>`,
      )
      empty(form)
      expect(find<HTMLSelectElement>(form, 'select').selectedIndex).toBe(0)
    },
  )

  it('a select to nothing when a disabled option is no placeholder', () => {
    const form = mount(
      '<select name="a"><option disabled>Sold out</option><option selected>x</option></select>',
    )
    empty(form)
    expect(find<HTMLSelectElement>(form, 'select').selectedIndex).toBe(-1)
  })
})

describe('clearForm', () => {
  it('leaves hidden inputs, buttons and ignored controls', () => {
    const form = mount(`
      <input type="hidden" name="token" value="x"><input type="submit" name="go" value="x">
      <input name="ignored" value="x" data-payload-ignore><input value="x">`)
    clearForm(form)
    expect([...form.querySelectorAll('input')].map((input) => input.value)).toEqual(['x', 'x', 'x', 'x'])
  })

  it('leaves a hidden input that shares a list with a text', () => {
    const form = mount('<input type="hidden" name="a[]" value="x"><input name="a[]" value="y">')
    clearForm(form)
    expect(readForm(form)).toStrictEqual({ a: ['x', ''] })
  })

  it('leaves disabled controls, unless they are asked for', () => {
    const form = mount('<input name="a" value="x" disabled>')
    clearForm(form)
    expect(find(form, 'input').value).toBe('x')
    clearForm(form, { disabled: true })
    expect(find(form, 'input').value).toBe('')
  })

  it('clears text that its type cannot hold, or that reads as empty', () => {
    const form = mount('<input name="a" data-type="number" value="abc"><input name="b" value="  ">')
    clearForm(form, { trim: true })
    expect(readForm(form)).toStrictEqual({ a: null, b: '' })
  })

  it('fires events on what changed', () => {
    const form = mount('<input name="a" value="x"><input name="b">')
    const events = recordEvents(form)
    clearForm(form)
    expect(events).toEqual(['input a', 'change a'])
  })

  it('is silent with events: false', () => {
    const form = mount('<input name="a" value="x">')
    const events = recordEvents(form)
    clearForm(form, { events: false })
    expect(readForm(form)).toStrictEqual({ a: '' })
    expect(events).toEqual([])
  })
})
