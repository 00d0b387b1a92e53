import { readField, readForm, writeForm } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { find, inputs, mount, mountPage } from '../mount'

const markup = `
  <div id="root"><form id="f">
    <div id="box"><fieldset id="set" name="g"><input id="a" name="a" value="1"></fieldset></div>
    <input id="b" name="b" value="2">
  </form></div>`
const before = { g: { a: '1' }, b: '2' }

type Change = (get: (id: string) => HTMLInputElement) => unknown

const changes: [string, Change, object][] = [
  ['typing', (get) => (get('b').value = 'x'), { g: { a: '1' }, b: 'x' }],
  ['a rename', (get) => (get('b').name = 'c'), { g: { a: '1' }, c: '2' }],
  ['a lost name', (get) => get('b').removeAttribute('name'), { g: { a: '1' } }],
  ['an added control', (get) => get('f').insertAdjacentHTML('beforeend', inputs('c')), { ...before, c: 'a' }],
  ['a repeated name', (get) => get('b').after(get('b').cloneNode()), { g: { a: '1' }, b: ['2', '2'] }],
  ['a removed control', (get) => get('b').remove(), { g: { a: '1' } }],
  ['a replaced control', (get) => (get('b').outerHTML = inputs('b')), { g: { a: '1' }, b: 'a' }],
  ['a move into a fieldset', (get) => get('set').append(get('b')), { g: { a: '1', b: '2' } }],
  ['a disabled control', (get) => (get('b').disabled = true), { g: { a: '1' } }],
  ['a disabled fieldset', (get) => (get('set').disabled = true), { b: '2' }],
  ['a new type', (get) => (get('b').type = 'number'), { g: { a: '1' }, b: 2 }],
  ['a change to a checkbox', (get) => (get('b').type = 'checkbox'), { g: { a: '1' }, b: null }],
  ['a change to a button', (get) => (get('b').type = 'submit'), { g: { a: '1' } }],
  ['a renamed fieldset', (get) => (get('set').name = 'h[]'), { h: [{ a: '1' }], b: '2' }],
  ['a new data-type', (get) => (get('a').dataset.type = 'boolean'), { g: { a: true }, b: '2' }],
  ['an ignored control', (get) => get('b').toggleAttribute('data-payload-ignore'), { g: { a: '1' } }],
  ['an ignored ancestor', (get) => get('box').toggleAttribute('data-payload-ignore'), { b: '2' }],
]

describe.each(['#f', '#root'])('a second read of %s', (selector) => {
  it.each(changes)('sees %s in the same tick', (_, change, after) => {
    const page = mountPage(markup)
    const root = find(page, selector)
    expect(readForm(root)).toStrictEqual(before)
    expect(readForm(root)).toStrictEqual(before)
    change((id) => find(page, `#${id}`))
    expect(readForm(root)).toStrictEqual(after)
  })

  it.each(changes)('sees %s after observers have run', async (_, change, after) => {
    const page = mountPage(markup)
    const root = find(page, selector)
    readForm(root)
    change((id) => find(page, `#${id}`))
    await Promise.resolve()
    expect(readForm(root)).toStrictEqual(after)
  })
})

describe('a second read', () => {
  it('follows the form attribute, and the id of the form', () => {
    const page = mountPage('<form id="f"></form><input name="a">')
    const form = find(page, 'form')
    expect(readForm(form)).toStrictEqual({})
    find(page, 'input').setAttribute('form', 'f')
    expect(readForm(form)).toStrictEqual({ a: '' })
    form.id = 'g'
    expect(readForm(form)).toStrictEqual({})
    page.insertAdjacentHTML('beforeend', '<input name="b" form="g">')
    expect(readForm(form)).toStrictEqual({ b: '' })
  })

  it('follows changes around a control outside the form', () => {
    const page = mountPage('<form id="f"></form><fieldset><input name="a" form="f"></fieldset>')
    const form = find(page, 'form')
    expect(readForm(form)).toStrictEqual({ a: '' })
    find(page, 'input').name = 'b'
    expect(readForm(form)).toStrictEqual({ b: '' })
    find(page, 'fieldset').disabled = true
    expect(readForm(form)).toStrictEqual({})
  })

  it('follows the form into a disabled fieldset', () => {
    const page = mountPage('<form><input name="a"></form><fieldset disabled></fieldset>')
    const form = find(page, 'form')
    expect(readForm(form)).toStrictEqual({ a: '' })
    find(page, 'fieldset').append(form)
    expect(readForm(form)).toStrictEqual({})
  })

  it('follows rows that change places', () => {
    const form = mount(inputs('rows[][x]', 'rows[][x]'))
    expect(readForm(form)).toStrictEqual({ rows: [{ x: 'a' }, { x: 'b' }] })
    form.append(find(form, 'input'))
    expect(readForm(form)).toStrictEqual({ rows: [{ x: 'b' }, { x: 'a' }] })
  })

  it('follows multiple, a new value attribute and a disabled option', () => {
    const form = mount(
      '<select name="a"><option selected>x</option></select><input type="checkbox" name="b">',
    )
    expect(readForm(form)).toStrictEqual({ a: 'x', b: false })
    find(form, 'select').multiple = true
    find(form, 'input').value = 'y'
    expect(readForm(form)).toStrictEqual({ a: ['x'], b: null })
    find(form, 'option').disabled = true
    expect(readForm(form)).toStrictEqual({ a: [], b: null })
  })

  it('follows the options, even when the same object is changed', () => {
    const form = mount('<input name="a.b" value="1">')
    const types: Record<string, 'number' | 'boolean'> = { 'a.b': 'number' }
    expect(readForm(form, { types })).toStrictEqual({ a: { b: 1 } })
    types['a.b'] = 'boolean'
    expect(readForm(form, { types })).toStrictEqual({ a: { b: true } })
    expect(readForm(form, { nested: false })).toStrictEqual({ 'a.b': '1' })
    expect(readForm(form)).toStrictEqual({ a: { b: '1' } })
  })

  it('follows the submitter', () => {
    const form = mount('<button name="go" value="save"></button><button name="go" value="send"></button>')
    const [save, send] = form.children
    const reads = [save, save, send, null, send].map((submitter) => readForm(form, { submitter }))
    expect(reads).toStrictEqual([{ go: 'save' }, { go: 'save' }, { go: 'send' }, {}, { go: 'send' }])
    send!.setAttribute('name', 'to')
    expect(readForm(form, { submitter: send })).toStrictEqual({ to: 'send' })
  })

  it('shares nothing with the first', () => {
    const form = mount('<select name="a.list" multiple></select>')
    readForm<{ a: { list: string[] } }>(form).a.list.push('mine')
    expect(readForm(form)).toStrictEqual({ a: { list: [] } })
  })

  it('is as fresh for readField and writeForm', () => {
    const form = mount(inputs('a'))
    expect(readField(form, 'a')).toBe('a')
    find(form, 'input').name = 'b'
    expect(readField(form, 'a')).toBeUndefined()
    find(form, 'input').name = 'c'
    expect(writeForm(form, { b: 'x', c: 'y' }).unmatched).toEqual(['b'])
  })
})
