import finalform from 'finalform'
import { createFormStore, readForm, toEntries, writeForm } from 'form-payload-kit'
import { describe, expect, onTestFinished, test } from 'vitest'
import { find, findAll, inputs, mount } from '../../packages/core/test/mount'
import { expectBoth } from './expect-both'
import { recipe } from './page'

describe('finalform', () => {
  const like = recipe('finalform')

  test('text is tidied, and a list reads several forms as one', () => {
    const forms = [
      mount('<input name="band.name" value=" The  Owls ">'),
      mount('<input name="seats" type="number" value="2">'),
    ]
    expectBoth(finalform.parseForm(forms[0]), readForm(forms[0], { nested: false, trim: 'collapse' }), {
      'band.name': 'The Owls',
    })
    expectBoth(finalform.createParser({ forms }).parse(), readForm(forms, like), {
      'band.name': 'The Owls',
      seats: '2',
    })
  })

  test('nameOf picks and renames', () => {
    const form = mount(inputs('row', 'seat-no', 'token'))
    const theirs = finalform.createParser({
      forms: [form],
      pick: ['row', 'seat'],
      mapNames: { 'seat-no': 'seat' },
    })
    const names = new Map(Object.entries({ row: 'row', 'seat-no': 'seat' }))
    expectBoth(theirs.parse(), readForm(form, { nameOf: (c) => names.get(c.name) ?? null }), {
      row: 'a',
      seat: 'b',
    })
  })

  test('set keeps a computed field in the payload', () => {
    const form = mount(inputs('row'))
    const theirs = finalform.createParser({
      forms: [form],
      customFields: { label: ({ row }) => `Row ${row.value}` },
    })
    const store = createFormStore<{ row: string; label: string }>()
    onTestFinished(store.attach(form))
    store.watch('row', (row) => store.set('label', `Row ${row}`))
    writeForm(form, { row: 'k' })
    expectBoth(theirs.parse(), store.getState().payload, { row: 'k', label: 'Row k' })
  })

  test('map escapes and maps', () => {
    const form = mount('<input name="act" value="<b>Salt & Co">')
    const escape = (text: unknown) =>
      Object.assign(document.createElement('p'), { textContent: text }).innerHTML
    expectBoth(finalform.parseForm(form, { escape: true }), readForm(form, { map: escape }), {
      act: '&lt;b&gt;Salt &amp; Co',
    })
    const theirs = finalform.parseForm(form, { map: (value, name) => `${name}=${value}` })
    expectBoth(theirs, readForm(form, { map: (value, { path }) => `${path}=${String(value)}` }), {
      act: 'act=<b>Salt & Co',
    })
  })

  test('a checkbox group is a list, and like makes it booleans by value', () => {
    const form = mount(
      '<input name="days" type="checkbox" value="fri" checked><input name="days" type="checkbox" value="sat">',
    )
    expectBoth(finalform.parseForm(form, { checkboxFormat: 'array' }), readForm(form), { days: ['fri'] })
    expectBoth(finalform.parseForm(form), readForm(form, like), { days: { fri: true, sat: false } })
  })

  test('rules stand for sync and async validations, with message and meta', async () => {
    const form = mount(inputs('row', 'code', 'seat'))
    const theirs = await finalform
      .createParser({
        forms: [form],
        validations: { row: (row) => ({ isValid: row !== 'a', msg: 'Full' }), seat: (seat) => seat === 'c' },
        asyncValidations: {
          code: (code, done) => setTimeout(done, 0, { isValid: code !== 'b', msg: 'Used' }),
        },
      })
      .parse()
    const store = createFormStore({
      rules: {
        row: (row) => (row === 'a' ? { message: 'Full', meta: { next: 'b' } } : undefined),
        seat: (seat) => (seat === 'c' ? undefined : 'Taken'),
        code: (code) => Promise.resolve(code === 'b' ? 'Used' : undefined),
      },
    })
    onTestFinished(store.attach(form))
    expectBoth(theirs.isValid, await store.validate(), false)
    const messages = Object.fromEntries(theirs.invalidFields.map(({ name, msg }) => [name, msg]))
    expectBoth(messages, store.getState().errors, { row: 'Full', code: 'Used' })
    expect(store.getState().issues).toContainEqual(expect.objectContaining({ meta: { next: 'b' } }))
  })

  test('toEntries makes the query string', () => {
    const form = mount('<input name="act" value="R&B"><input name="row" value="k">')
    expectBoth(
      finalform.serializeForm(form),
      String(new URLSearchParams(toEntries(readForm(form)))),
      'act=R%26B&row=k',
    )
  })

  test('a lone box is a list only there, and a query string has JSON only there', () => {
    const form = mount('<input name="day" type="checkbox" value="fri" checked>')
    expect([finalform.parseForm(form, { checkboxFormat: 'array' }), readForm(form)]).toEqual([
      { day: ['fri'] },
      { day: 'fri' },
    ])
    form.append(find(form, 'input').cloneNode())
    findAll(form, 'input')[1].value = 'sat'
    expect(decodeURIComponent(finalform.serializeForm(form))).toBe('day={"fri":true,"sat":true}')
    expect(decodeURIComponent(`${new URLSearchParams(toEntries(readForm(form)))}`)).toBe(
      'day[0]=fri&day[1]=sat',
    )
  })
})
