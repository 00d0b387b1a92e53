import { readForm } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { chooseFiles, find, mount, read } from '../mount'

describe('text controls', () => {
  it.each([
    ['text', ' 007 '],
    ['search', 'true'],
    ['tel', '0123'],
    ['url', 'https://example.com/'],
    ['email', 'ada@example.com'],
    ['password', ' 123 '],
    ['hidden', '42'],
    ['time', '09:30'],
    ['unheard-of', 'null'],
  ])('reads %s as a string, and as "" when empty', (type, value) => {
    const markup = `<input type="${type}" name="a" value="${value}"><input type="${type}" name="b">`
    expect(read(markup)).toStrictEqual({ a: value, b: '' })
  })

  it('reads color and output as strings', () => {
    const markup =
      '<input type="color" name="a" value="#ff8800"><output name="b">12</output><output name="c"></output>'
    expect(read(markup)).toStrictEqual({ a: '#ff8800', b: '12', c: '' })
  })

  it('reads an empty textarea as ""', () => {
    expect(read('<textarea name="a"></textarea>')).toStrictEqual({ a: '' })
  })

  it.each(['<textarea name="a"></textarea>', '<input type="hidden" name="a">', '<output name="a"></output>'])(
    'gives line breaks as \\n in %s',
    (markup) => {
      const form = mount(markup)
      find(form, '[name]').value = 'one\r\ntwo\nthree'
      expect(readForm(form)).toStrictEqual({ a: 'one\ntwo\nthree' })
    },
  )

  it('reads what the control holds now, not its attribute', () => {
    const form = mount('<input name="a" value="old">')
    find(form, 'input').value = 'new'
    expect(readForm(form)).toStrictEqual({ a: 'new' })
  })

  it.each([
    ['', []],
    ['p@example.com', ['p@example.com']],
    ['p@example.com , q@example.com', ['p@example.com', 'q@example.com']],
  ])('reads %j in an email multiple as a list', (value, a) => {
    expect(read(`<input type="email" multiple name="a" value="${value}">`)).toStrictEqual({ a })
  })

  it('ignores multiple on a plain text', () => {
    expect(read('<input multiple name="a" value="x,y">')).toStrictEqual({ a: 'x,y' })
  })
})

describe('number and range', () => {
  it.each([
    ['42', 42],
    ['0', 0],
    ['-1.5', -1.5],
    ['1.234', 1.234],
    ['007', 7],
    ['1e3', 1000],
    ['', null],
    ['9007199254740993', '9007199254740993'],
  ])('reads the number %j as %j', (value, a) => {
    expect(read(`<input type="number" name="a" value="${value}">`)).toStrictEqual({ a })
  })

  it('reads a range as a number', () => {
    expect(read('<input type="range" name="a" value="30">')).toStrictEqual({ a: 30 })
  })

  it('takes the type in any letter case', () => {
    expect(read('<input type="NUMBER" name="a" value="3">')).toStrictEqual({ a: 3 })
  })
})

describe('checkboxes and radios', () => {
  const group = (type: string, ...boxes: string[]) =>
    boxes.map((attributes) => `<input type="${type}" name="a" ${attributes}>`).join('')

  it.each([
    [['checked'], true],
    [[''], false],
    [['value="x" checked'], 'x'],
    [['value="on" checked'], 'on'],
    [['value="1" checked'], '1'],
    [['value="x"'], null],
    [
      ['value="x" checked', 'value="y"', 'value="z" checked'],
      ['x', 'z'],
    ],
    [['value="x" checked', 'value="y"'], ['x']],
    [['value="x"', 'value="y"'], []],
    [
      ['checked', '', 'value="x" checked'],
      [true, 'x'],
    ],
  ])('reads the checkboxes %j as %j', (boxes, a) => {
    expect(read(group('checkbox', ...boxes))).toStrictEqual({ a })
  })

  it.each([
    ['value="x" checked', ['x']],
    ['value="x"', []],
    ['checked', [true]],
    ['', []],
  ])('reads a lone a[] checkbox with %j as %j', (attributes, a) => {
    expect(read(`<input type="checkbox" name="a[]" ${attributes}>`)).toStrictEqual({ a })
  })

  it('reads an indeterminate box by whether it is ticked', () => {
    const form = mount(group('checkbox', 'checked'))
    find(form, 'input').indeterminate = true
    expect(readForm(form)).toStrictEqual({ a: true })
  })

  it.each([
    [['value="x"', 'value="y" checked'], 'y'],
    [['value="1" checked', 'value="2"'], '1'],
    [['value="x"', 'value="y"'], null],
    [['value="x" checked'], 'x'],
    [['value="x"'], null],
    [['checked'], true],
    [[''], false],
  ])('reads the radios %j as %j', (radios, a) => {
    expect(read(group('radio', ...radios))).toStrictEqual({ a })
  })
})

describe('selects', () => {
  it.each([
    ['<option value="x">X</option><option value="y" selected>Y</option>', 'y'],
    ['<option value="1">One</option><option value="2">Two</option>', '1'],
    ['<option>  Two   words </option>', 'Two words'],
    ['<optgroup label="g"><option selected>x</option></optgroup>', 'x'],
    ['<option value="">Choose</option><option>x</option>', null],
    ['<option disabled selected>Choose</option><option>x</option>', null],
    ['<optgroup label="g" disabled><option selected>x</option></optgroup><option>y</option>', null],
    ['', null],
  ])('reads %j as %j', (options, a) => {
    expect(read(`<select name="a">${options}</select>`)).toStrictEqual({ a })
  })

  it('reads a list box with nothing chosen as null', () => {
    expect(read('<select name="a" size="3"><option>x</option></select>')).toStrictEqual({ a: null })
  })

  it.each([
    ['<option selected>x</option><option>y</option><option selected>z</option>', ['x', 'z']],
    ['<option selected>x</option>', ['x']],
    ['<option>x</option>', []],
    ['<option selected disabled>x</option><option selected>y</option>', ['y']],
    ['<optgroup label="g" disabled><option selected>x</option></optgroup>', []],
    ['<option value="" selected>None</option><option selected>y</option>', ['y']],
  ])('reads multiple %j as %j', (options, a) => {
    expect(read(`<select name="a" multiple>${options}</select>`)).toStrictEqual({ a })
  })

  it('follows a reset', () => {
    const form = mount('<select name="a" multiple><option selected>x</option><option>y</option></select>')
    find(form, 'select').value = 'y'
    expect(readForm(form)).toStrictEqual({ a: ['y'] })
    form.reset()
    expect(readForm(form)).toStrictEqual({ a: ['x'] })
  })
})

describe('files', () => {
  const one = new File(['1'], 'one.txt')
  const two = new File(['2'], 'two.txt')

  it('reads no file as null, or as [] for a list', () => {
    const markup = '<input type="file" name="a"><input type="file" name="b" multiple>'
    expect(read(markup)).toStrictEqual({ a: null, b: [] })
  })

  it('gives the File itself', () => {
    const form = mount('<input type="file" name="a">')
    chooseFiles(find(form, 'input'), one)
    expect(readForm<{ a: File }>(form).a).toBe(one)
  })

  it.each(['a', 'a[]'])('gives a flat array for a multiple named %s', (name) => {
    const form = mount(`<input type="file" name="${name}" multiple>`)
    chooseFiles(find(form, 'input'), one, two)
    expect(readForm<{ a: File[] }>(form).a.map((file) => file.name)).toEqual(['one.txt', 'two.txt'])
  })

  it('keeps a file of no bytes, whatever the options', () => {
    const form = mount('<input type="file" name="a">')
    const blank = new File([], 'blank.txt')
    chooseFiles(find(form, 'input'), blank)
    expect(readForm<{ a: File }>(form, { empty: 'omit', trim: true, coerce: false }).a).toBe(blank)
  })
})

describe('buttons', () => {
  const markup = `
    <button id="save" name="action" value="save"></button>
    <input id="send" type="submit" name="action" value="Send">
    <button id="bare" name="bare"></button>
    <input id="plain" type="submit" name="plain">
    <button id="typed" name="rows[0].id" value="7" data-type="number"></button>
    <button id="unnamed" value="x"></button>
    <button id="button" type="button" name="b" value="x"></button>
    <input id="reset" type="reset" name="r" value="x">
    <input id="input-button" type="button" name="i" value="x">
    <input type="image" name="map" alt="">`

  it('are absent when none was pressed', () => {
    expect(read(markup)).toStrictEqual({})
  })

  it.each([
    ['save', { action: 'save' }],
    ['send', { action: 'Send' }],
    ['bare', { bare: null }],
    ['plain', { plain: null }],
    ['typed', { rows: [{ id: 7 }] }],
    ['unnamed', {}],
    ['button', {}],
    ['reset', {}],
    ['input-button', {}],
  ])('give, with #%s as the submitter, %j', (id, payload) => {
    const form = mount(markup)
    expect(readForm(form, { submitter: find(form, `#${id}`) })).toStrictEqual(payload)
  })

  it('do not make a list of a field that shares their name until pressed', () => {
    expect(read('<input name="a" value="x"><button name="a" value="y"></button>')).toStrictEqual({ a: 'x' })
  })

  it('take the prefix of their row', () => {
    const row = '<fieldset name="rows[]"><input name="x"><button name="drop" value="yes"></button></fieldset>'
    const form = mount(row + row)
    expect(readForm(form, { submitter: find(form, 'fieldset + fieldset button') })).toStrictEqual({
      rows: [{ x: '' }, { x: '', drop: 'yes' }],
    })
  })
})
