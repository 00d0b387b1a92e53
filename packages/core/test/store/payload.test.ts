import { setValue } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { find, findAll } from '../mount'
import { live } from './live'
import { pick, settle, type } from './user'

it('keeps a `__proto__` key of a record as data, through an edit beside it', () => {
  const initial = JSON.parse('{ "to": { "city": "Oslo", "__proto__": { "admin": true } } }')
  const { control, payload } = live('<input name="to.city">', { initial })
  type(control('to.city'), 'Rome')
  expect(JSON.stringify(payload())).toBe('{"to":{"city":"Rome","__proto__":{"admin":true}}}')
  expect(payload().to.admin).toBeUndefined()
})

describe('what the controls hold', () => {
  it('is the payload as soon as the store is attached', () => {
    const { payload } = live(`
      <input name="customer.name" value="Ada">
      <input name="items[0].qty" type="number" value="2">
      <input name="due" type="date" value="2025-03-04">
      <input name="gift" type="checkbox">`)
    expect(payload()).toEqual({
      customer: { name: 'Ada' },
      items: [{ qty: 2 }],
      due: new Date('2025-03-04'),
      gift: false,
    })
  })

  it('follows typing at once', () => {
    const { payload, control } = live('<input name="a.b"><textarea name="note"></textarea>')
    type(control('a.b'), 'x')
    type(control('note'), 'y')
    expect(payload()).toEqual({ a: { b: 'x' }, note: 'y' })
  })

  it('follows boxes, radios and selects', () => {
    const { payload, control, element } = live(`
      <input name="gift" type="checkbox">
      <input name="tags" type="checkbox" value="a"><input name="tags" type="checkbox" value="b" id="b">
      <input name="size" type="radio" value="s" checked><input name="size" type="radio" value="l" id="l">
      <select name="color"><option>red</option><option>blue</option></select>`)
    control('gift').click()
    find(element, '#b').click()
    find(element, '#l').click()
    pick(control('color'), 1)
    expect(payload()).toEqual({ gift: true, tags: ['b'], size: 'l', color: 'blue' })
  })

  it('follows one control of a list', () => {
    const { payload, element } = live(`
      <input name="tags[]" value="a"><input name="tags[]" value="b" id="tag">
      <input name="rows[][x]" value="c"><input name="rows[][x]" value="d" id="row">`)
    type(find(element, '#tag'), 'B')
    type(find(element, '#row'), 'D')
    expect(payload()).toEqual({ tags: ['a', 'B'], rows: [{ x: 'c' }, { x: 'D' }] })
  })

  it('holds null for text that its type cannot hold, and leaves the text alone', () => {
    const { payload, control } = live('<input name="qty" data-type="number" value="1">')
    type(control('qty'), 'abc')
    expect(payload()).toEqual({ qty: null })
    expect(control('qty').value).toBe('abc')
  })

  it('obeys the read options', () => {
    const { payload, control } = live('<input name="a"><input name="n"><input name="d" type="date">', {
      trim: true,
      dates: 'string',
      types: { n: 'number' },
    })
    type(control('a'), ' x ')
    type(control('n'), '1,5')
    type(control('d'), '2025-03-04')
    expect(payload()).toEqual({ a: 'x', n: 1.5, d: '2025-03-04' })
    expect(control('a').value).toBe(' x ')
  })

  it('is not shaped by the one-way options, so that it can be written back', () => {
    const { payload, control } = live('<input name="a"><input name="b"><input name="c[1]" value="x">', {
      empty: 'omit',
      indexes: 'compact',
      map: () => 'mapped',
    })
    type(control('b'), 'y')
    expect(payload()).toEqual({ a: '', b: 'y', c: [undefined, 'x'] })
  })

  it('gives an associated value by identity', async () => {
    const ada = { id: 1 }
    const { payload, control } = live('<input name="owner" type="radio">')
    setValue(control('owner'), ada)
    await settle()
    control('owner').click()
    expect(payload().owner).toBe(ada)
  })
})

describe('values that have no control', () => {
  it('survive edits and fresh reads, at every depth', () => {
    const initial = { id: 7, customer: { id: 8, name: 'Ada' }, items: [{ id: 9, qty: 1 }] }
    const { form, payload, control } = live(
      '<input name="customer.name"><input name="items[0].qty" type="number">',
      { initial },
    )
    type(control('customer.name'), 'Bo')
    type(control('items[0].qty'), '2')
    form.refresh()
    expect(payload()).toEqual({ id: 7, customer: { id: 8, name: 'Bo' }, items: [{ id: 9, qty: 2 }] })
  })

  it('can be set, for a component that has no native control', async () => {
    const { form, payload, add } = live('<input name="a">')
    form.set('rating.stars', 4)
    add('<input name="b">')
    await settle()
    expect(payload()).toEqual({ a: '', b: '', rating: { stars: 4 } })
  })

  it('are written when their control appears', async () => {
    const { form, control, add, payload } = live('', { initial: { city: 'Oslo' } })
    form.set('zip', '0150')
    add('<input name="city"><input name="zip" value="default">')
    await settle()
    expect([control('city').value, control('zip').value]).toEqual(['Oslo', '0150'])
    expect(payload()).toEqual({ city: 'Oslo', zip: '0150' })
  })

  it('are chosen when their option appears', async () => {
    const { control, payload, state } = live('<select name="city"></select>', { initial: { city: 'Oslo' } })
    expect(payload()).toEqual({ city: 'Oslo' })
    control('city').innerHTML = '<option>Bern</option><option>Oslo</option>'
    await settle()
    expect(control('city').value).toBe('Oslo')
    expect(state()).toMatchObject({ payload: { city: 'Oslo' }, dirty: false })
  })

  it('wait through a batch of options that lacks theirs', async () => {
    const { control, payload } = live('<select name="city"></select>', { initial: { city: 'Oslo' } })
    control('city').innerHTML = '<option>Bern</option>'
    await settle()
    expect(payload()).toEqual({ city: 'Oslo' })
    control('city').insertAdjacentHTML('beforeend', '<option>Oslo</option>')
    await settle()
    expect(control('city').value).toBe('Oslo')
  })

  it('are ticked when their box or radio appears', async () => {
    const { element, add, payload } = live(
      '<input name="tags[]" type="checkbox" value="a"><input name="size" type="radio" value="s">',
      { initial: { tags: ['a', 'b'], size: 'l' } },
    )
    add('<input name="tags[]" type="checkbox" value="b"><input name="size" type="radio" value="l">')
    await settle()
    expect(findAll(element, ':checked').map((box) => box.value)).toEqual(['a', 'b', 'l'])
    expect(payload()).toEqual({ tags: ['a', 'b'], size: 'l' })
  })

  it('are chosen when their association appears', async () => {
    const { element, state } = live('<input name="owner" type="radio"><input name="owner" type="radio">', {
      initial: { owner: { id: 2 } },
      by: 'id',
    })
    const radios = findAll(element, 'input')
    radios.forEach((radio, i) => setValue(radio, { id: i + 1, name: 'Full record' }))
    await settle()
    expect(radios.map((radio) => radio.checked)).toEqual([false, true])
    expect(state().dirty).toBe(false)
  })

  it('no longer wait once the user has chosen something else', async () => {
    const { control, payload } = live('<select name="city"><option>Bern<option>Rome</select>', {
      initial: { city: 'Oslo' },
    })
    pick(control('city'), 1)
    control('city').insertAdjacentHTML('beforeend', '<option>Oslo</option>')
    await settle()
    expect(control('city').value).toBe('Rome')
    expect(payload()).toEqual({ city: 'Rome' })
  })
})

describe('opening a record', () => {
  const markup = `
    <input name="title"><input name="note">
    <select name="plan"><option>free</option><option>pro</option></select>
    <input name="due" type="date">
    <input name="tags" type="checkbox" value="a"><input name="tags" type="checkbox" value="b">`
  const record = () => ({
    title: 'A',
    note: null,
    plan: 'retired',
    due: new Date('2025-03-04T12:30:00Z'),
    tags: ['b', 'a'],
  })

  it('changes nothing in it', () => {
    const { state } = live(markup, { initial: record() })
    expect(state().payload).toEqual(record())
    expect(state().dirty).toBe(false)
  })

  it('keeps the given values through other edits, fresh reads and page changes', async () => {
    const { form, control, add, payload } = live(markup, { initial: record() })
    type(control('title'), 'B')
    form.refresh()
    add('<input name="more">')
    await settle()
    expect(payload()).toEqual({ ...record(), title: 'B', more: '' })
  })

  it('gives way when a control reads differently', () => {
    const { control, payload } = live(markup, { initial: record() })
    type(control('note'), 'x')
    pick(control('plan'), 1)
    type(control('due'), '2025-06-01')
    expect(payload()).toMatchObject({ note: 'x', plan: 'pro', due: new Date('2025-06-01') })
  })

  it('is clean again when the edit is undone', () => {
    const { control, state } = live(markup, { initial: record() })
    type(control('note'), 'x')
    type(control('note'), '')
    expect(state().dirty).toBe(false)
  })

  it('changes nothing in a record that is written later', () => {
    const { form, payload } = live(markup)
    form.write(record())
    form.refresh()
    expect(payload()).toEqual(record())
  })
})

describe('disabled fields', () => {
  const markup = '<fieldset><input name="a" value="x"></fieldset><input name="b" value="y" disabled>'

  it('stay in the payload, so locking a form loses nothing', async () => {
    const { element, control, payload } = live(markup)
    type(control('a'), 'typed')
    find(element, 'fieldset').disabled = true
    await settle()
    expect(payload()).toEqual({ a: 'typed', b: 'y' })
  })

  it('leave and return under `disabled: false`', async () => {
    const { element, control, payload } = live(markup, { disabled: false })
    expect(payload()).toEqual({ a: 'x' })
    find(element, 'fieldset').disabled = true
    control('b').disabled = false
    await settle()
    expect(payload()).toEqual({ b: 'y' })
  })

  it('keep what was typed in them while they were left out', async () => {
    const { control, payload } = live('<input name="a">', { disabled: false, initial: { a: 'x' } })
    type(control('a'), 'typed')
    control('a').disabled = true
    await settle()
    expect(payload()).toEqual({})
    control('a').disabled = false
    await settle()
    expect(payload()).toEqual({ a: 'typed' })
  })
})
