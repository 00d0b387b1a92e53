import { readForm } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { find, inputs, mountPage, read } from '../mount'

describe('what counts', () => {
  it.each([
    '<input name="a" value="x" readonly>',
    '<input name="a" value="x" hidden>',
    '<div style="display: none"><input name="a" value="x"></div>',
    '<div inert><input name="a" value="x"></div>',
    '<details><input name="a" value="x"></details>',
    '<div disabled><input name="a" value="x"></div>',
    '<input name="a" value="x" pattern="[0-9]+">',
  ])('counts %s', (markup) => {
    expect(read(markup)).toStrictEqual({ a: 'x' })
  })

  it.each([
    '<input value="x">',
    '<input name="" value="x">',
    '<input id="a" value="x">',
    '<input name="a" disabled>',
    '<input name="a" type="checkbox" disabled>',
    '<input name="a" type="radio" value="x" checked disabled>',
    '<select name="a" multiple disabled><option selected>x</option></select>',
    '<textarea name="a" disabled></textarea>',
    '<datalist><select name="a"><option>x</option></select></datalist>',
    '<datalist><span><input name="a"></span></datalist>',
    '<input name="a" data-payload-ignore>',
    '<div data-payload-ignore><p><input name="a"></p></div>',
    '<fieldset name="b" data-payload-ignore><input name="a"></fieldset>',
    '<template><input name="a"></template>',
    '<object name="a"></object><img name="b" alt=""><a name="c"></a><div name="d"></div>',
    '<meter name="a" value="1"></meter><progress name="b" value="1"></progress>',
  ])('leaves out %s', (markup) => {
    expect(read(markup)).toStrictEqual({})
  })

  it('does not let an ignored control make a list, or a conflict', () => {
    const markup = `${inputs('a')}<div data-payload-ignore>${inputs('a', 'a.b', '__proto__')}</div>`
    expect(read(markup)).toStrictEqual({ a: 'a' })
  })

  it('reads radios as null when the chosen one is disabled', () => {
    const markup =
      '<input type="radio" name="a" value="x" checked disabled><input type="radio" name="a" value="y">'
    expect(read(markup)).toStrictEqual({ a: null })
  })
})

describe('a disabled fieldset', () => {
  it('leaves out everything in it', () => {
    const markup = `<fieldset name="f" disabled>${inputs('a')}<fieldset>${inputs('b')}</fieldset></fieldset>`
    expect(read(markup)).toStrictEqual({})
  })

  it('spares its first legend, and no other', () => {
    const payload = read(`
      <fieldset disabled>
        <div><legend><input name="wrapped"></legend></div>
        <legend><b><input name="first"></b></legend>
        <legend><input name="second"></legend>
      </fieldset>`)
    expect(payload).toStrictEqual({ first: '' })
  })

  it('does not spare the legend of a fieldset within it', () => {
    const markup = `<fieldset disabled><fieldset disabled><legend>${inputs('a')}</legend></fieldset></fieldset>`
    expect(read(markup)).toStrictEqual({})
  })

  it('leaves out an output too, so that a locked row is wholly absent', () => {
    expect(read('<fieldset disabled><output name="a">1</output></fieldset>')).toStrictEqual({})
  })
})

describe.each([
  [
    'rows[] fieldsets',
    (i: number, off: string) => `<fieldset name="rows[]" ${off}><input name="x" value="${i}"></fieldset>`,
  ],
  ['rows[][x] names', (i: number, off: string) => `<input name="rows[][x]" value="${i}" ${off}>`],
  ['rows[0].x names', (i: number, off: string) => `<input name="rows[${i}].x" value="${i}" ${off}>`],
])('a wholly disabled row of %s', (_, row) => {
  const markup = row(0, 'disabled') + row(1, '') + row(2, 'disabled')

  it('keeps its place only when a later row is present', () => {
    expect(read(markup)).toEqual({ rows: [undefined, { x: '1' }] })
  })

  it('does not turn a long list into an object', () => {
    const locked = Array.from({ length: 120 }, (_, i) => row(i, 'disabled')).join('')
    expect(read(locked + row(120, ''))).toEqual({ rows: [...Array.from({ length: 120 }), { x: '120' }] })
  })

  it('is read with disabled: true', () => {
    expect(read(markup, { disabled: true })).toStrictEqual({ rows: [{ x: '0' }, { x: '1' }, { x: '2' }] })
  })

  it("loses its place with indexes: 'compact'", () => {
    expect(read(markup, { indexes: 'compact' })).toStrictEqual({ rows: [{ x: '1' }] })
  })
})

describe('form="id"', () => {
  it('brings in controls from elsewhere, in the order of the page', () => {
    const page = mountPage(`
      <input name="a[]" value="before" form="f">
      <form id="f"><input name="a[]" value="inside"></form>
      <input name="a[]" value="after" form="f"><input name="a[]" value="loose">`)
    expect(readForm(find(page, 'form'))).toStrictEqual({ a: ['before', 'inside', 'after'] })
  })

  it('takes a control away from the form around it', () => {
    const page = mountPage(`
      <form id="f"><input name="a" form="g"><input name="b" form="missing"></form><form id="g"></form>`)
    expect(readForm(find(page, '#f'))).toStrictEqual({})
    expect(readForm(find(page, '#g'))).toStrictEqual({ a: '' })
  })

  it('honours what is around the outside control', () => {
    const page = mountPage(`
      <form id="f"></form>
      <fieldset name="extra"><input name="a" form="f"></fieldset>
      <fieldset disabled><input name="b" form="f"></fieldset>
      <div data-payload-ignore><input name="c" form="f"></div>`)
    expect(readForm(find(page, 'form'))).toStrictEqual({ extra: { a: '' } })
  })

  it('obeys a disabled fieldset around the whole form', () => {
    const page = mountPage('<fieldset disabled><form><input name="a"></form></fieldset>')
    expect(readForm(find(page, 'form'))).toStrictEqual({})
  })
})
