import { describe, expect, it } from 'vitest'
import { chooseFiles, find, mountPage } from '../../packages/core/test/mount'
import { settle, type } from '../../packages/core/test/store/user'
import { open, store, stored } from './open'

const note = '<input name="note">'

function expectOnlyNote(page: ReturnType<typeof open>) {
  page.type('note', 'plain')
  expect(JSON.stringify(page.payload())).toContain('hush')
  expect(stored()).toContain('plain')
  expect(stored()).not.toContain('hush')
}

describe('the storage never gets', () => {
  it.each([
    'name="s" type="password"',
    'name="s" autocomplete="section-a billing CC-number"',
    'name="s" autocomplete="one-time-code"',
    'name="s" autocomplete="new-password"',
    'name="users[0].auth.pin" type="password"',
    'name="pins[]" type="password"',
    'name="users[][pin]" type="password"',
  ])('<input %s>, even once it has left', async (attributes) => {
    const page = open(`<input ${attributes}>${note}`, { keepRemoved: true })
    const control = find(page.element, 'input')
    type(control, 'hush')
    control.remove()
    await settle()
    expectOnlyNote(page)
  })

  it.each([
    ['from the start', true],
    ['later', false],
  ])('a password that is shown, and was rendered %s', async (_, isEarly) => {
    const password = '<input name="s" type="password">'
    const page = open(note + (isEarly ? password : ''))
    if (!isEarly) page.element.insertAdjacentHTML('beforeend', password)
    await settle()
    page.control('s').type = 'text'
    await settle()
    page.type('s', 'hush')
    expectOnlyNote(page)
  })

  it('a card field outside the form, once it has left', async () => {
    const outside = mountPage('')
    const page = open(note, { keepRemoved: true })
    page.element.id = 'pay'
    outside.innerHTML = '<input form="pay" name="card" autocomplete="cc-number">'
    page.form.refresh()
    type(find(outside, 'input'), 'hush')
    outside.innerHTML = ''
    page.form.refresh()
    expectOnlyNote(page)
  })

  it.each([
    ['from the start', true],
    ['later', false],
  ])("a widget's password that is shown, and was rendered %s", async (_, isEarly) => {
    const password = '<input type="password">'
    const page = open(`<div data-payload-field="s">${isEarly ? password : ''}</div>${note}`)
    if (!isEarly) find(page.element, 'div').innerHTML = password
    await settle()
    page.form.set('s', 'hush')
    find(page.element, 'div input').type = 'text'
    await settle()
    expectOnlyNote(page)
  })

  it('a secret in a row that has moved, or is not rendered yet', () => {
    const page = open(`<input name="users[0].pin" type="password">${note}`, {
      initial: { users: [{ pin: '' }] },
    })
    page.type('users[0].pin', 'hush')
    page.form.insert('users', 0, { pin: 'hush too' })
    expectOnlyNote(page)
  })

  it.each([
    ['tax', 'tax.number'],
    ['tax[number]', 'tax.number'],
    ['rows[].iban', 'rows[0].iban'],
    ['rows[].cards[].no', 'rows[0].cards[0].no'],
    ['rows', 'rows[0].iban'],
    ['not', 'not'],
  ])('the excluded %s, at %s', (path, name) => {
    const page = open(`<input name="${name}">${note}`, {}, { exclude: [path] })
    page.type(name, 'hush')
    expectOnlyNote(page)
  })

  it('an excluded part of an object', () => {
    const page = open(`<div data-payload-field="bank"></div>${note}`, {}, { exclude: ['bank.iban'] })
    page.form.set('bank', { iban: 'hush', name: 'Ada' })
    expectOnlyNote(page)
  })

  it('a file', () => {
    const { form, control } = open('<input name="scan" type="file">')
    chooseFiles(control('scan'), new File(['x'], 'a.txt'))
    form.refresh()
    expect(form.get('scan')).toBeInstanceOf(File)
    expect(stored()).toBeNull()
  })
})

describe('what is left out', () => {
  it.each([
    [
      'with ids',
      [
        { id: 1, name: 'a', iban: 'A' },
        { id: 2, name: 'b', iban: 'B' },
      ],
    ],
    [
      'without ids',
      [
        { name: 'a', iban: 'A' },
        { name: 'b', iban: 'B' },
      ],
    ],
  ])('stays with its own row, in rows %s', (_, rows) => {
    const first = open('', { initial: { rows } }, { exclude: ['rows[].iban'] })
    first.form.move('rows', 0, 1)
    const second = first.reload()
    expect(second.payload().rows).toEqual([rows[1], rows[0]])
    second.form.remove('rows', 1)
    expect(second.reload().payload().rows).toEqual([rows[1]])
  })

  it('stays in a row that has lost another field', () => {
    const first = open(
      '',
      { initial: { rows: [{ id: 1, a: 1, b: 1, iban: 'A' }] } },
      { exclude: ['rows[].iban'] },
    )
    first.form.set('rows[0]', { id: 1, a: 2, iban: 'A' })
    expect(first.reload().payload().rows[0]).toMatchObject({ a: 2, iban: 'A' })
  })

  it('is not restored from a draft that was written before it was excluded', () => {
    store([
      ['a', 'old'],
      ['b', 'old'],
    ])
    expect(open('', { initial: { id: 7 } }, { exclude: ['a'] }).payload()).toEqual({ id: 7, b: 'old' })
  })
})
