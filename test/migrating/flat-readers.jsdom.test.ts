import finalform from 'finalform'
import { createFormStore, readField, readForm, toEntries, writeForm } from 'form-payload-kit'
import getFormData, { getFieldData } from 'get-form-data'
import { describe, expect, onTestFinished, test } from 'vitest'
import { inputs, mount } from '../../packages/core/test/mount'
import { expectBoth } from './expect-both'

describe('get-form-data', () => {
  const like = {
    nested: false,
    coerce: false,
    map: (value: unknown) =>
      value === null || value === false || (Array.isArray(value) && !value.length) ? undefined : value,
  }
  const markup = `
    <input name="guest.name" value=" Noor "><input name="note"><input name="nights" type="number" value="2">
    <input name="from" type="date" value="2031-08-09"><input name="cot" type="checkbox" checked>
    <input name="pet" type="checkbox"><input name="view" type="radio" value="sea">
    <input name="meals" type="checkbox" value="tea" checked><input name="meals" type="checkbox" value="lunch">
    <select name="extras" multiple><option>spa</select><input name="room" value="12" disabled>`
  const booking = {
    'guest.name': ' Noor ',
    note: '',
    nights: '2',
    from: '2031-08-09',
    cot: true,
    meals: ['tea'],
  }

  test('flat names and strings, without what is unticked', () => {
    const form = mount(markup)
    expectBoth(getFormData(form), readForm(form, like), booking)
  })

  test('trim and disabled stand for trim and includeDisabled', () => {
    const form = mount(markup)
    const ours = readForm(form, { ...like, trim: true, disabled: true })
    const expected = { ...booking, 'guest.name': 'Noor', room: '12' }
    expectBoth(getFormData(form, { trim: true, includeDisabled: true }), ours, expected)
  })

  test('readField reads by name, and gives undefined where it gives null', () => {
    const form = mount(markup)
    expectBoth(getFieldData(form, 'meals'), readField(form, 'meals', like), ['tea'])
    expect([getFieldData(form, 'none'), readField(form, 'none', like)]).toEqual([null, undefined])
  })

  test('nameOf falls back to the id', () => {
    const form = mount('<input id="floor" value="3">')
    expectBoth(getFormData(form), readForm(form, { nameOf: (c) => c.name || c.id }), { floor: '3' })
  })
})

describe('finalform', () => {
  const like = { nested: false, coerce: false, trim: 'collapse' } as const

  test('three options give its defaults, and a list reads several forms as one', () => {
    const forms = [
      mount('<input name="band.name" value=" The  Owls ">'),
      mount('<input name="seats" type="number" value="2">'),
    ]
    expectBoth(finalform.parseForm(forms[0]), readForm(forms[0], like), { 'band.name': 'The Owls' })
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

  test('a checkbox group is a list, and map makes it booleans by value', () => {
    const form = mount(
      '<input name="days" type="checkbox" value="fri" checked><input name="days" type="checkbox" value="sat">',
    )
    expectBoth(finalform.parseForm(form, { checkboxFormat: 'array' }), readForm(form), { days: ['fri'] })
    const ours = readForm(form, {
      map(value, { controls }) {
        const boxes = controls.filter((c): c is HTMLInputElement => c.matches('[type=checkbox]'))
        return boxes.length ? Object.fromEntries(boxes.map((box) => [box.value, box.checked])) : value
      },
    })
    expectBoth(finalform.parseForm(form), ours, { days: { fri: true, sat: false } })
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

  test('the defaults differ for unnamed and disabled controls, buttons and textareas', () => {
    const form = mount(`
      <input id="row" value="k"><input name="id" value="7" disabled>
      <button name="go" value="buy"></button><textarea name="note"> a  b </textarea>`)
    expect(finalform.parseForm(form)).toEqual({ row: 'k', id: '7', go: 'buy', note: ' a  b ' })
    expect(readForm(form, like)).toEqual({ note: 'a b' })
  })
})
