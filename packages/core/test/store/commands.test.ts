import { setValue } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { errorFrom, findAll, recordEvents } from '../mount'
import { live } from './live'
import { settle, type } from './user'

const address = '<input name="to.city" value="Bern"><input name="to.zip" value="3000">'

describe('get', () => {
  it.each(['items[0].qty', 'items.0.qty', 'items[0][qty]'])('accepts the spelling %s', (path) => {
    const { form } = live('<input name="items[0].qty" type="number" value="2">')
    expect(form.get(path)).toBe(2)
  })

  it('gives a whole branch', () => {
    expect(live(address).form.get('to')).toEqual({ city: 'Bern', zip: '3000' })
  })

  it.each(['from.city', 'to.city.length', 'toString', 'to.constructor'])('has nothing at %s', (path) => {
    expect(live(address).form.get(path)).toBeUndefined()
  })
})

describe('set', () => {
  it('shows in the state and on the page at once', () => {
    const { form, control, state } = live(address)
    form.set('to[city]', 'Oslo')
    expect(state()).toMatchObject({ payload: { to: { city: 'Oslo', zip: '3000' } }, changed: ['to.city'] })
    expect(control('to.city').value).toBe('Oslo')
  })

  it('replaces a branch, and a control that it omits goes to its markup default', () => {
    const { form, control, payload } = live(address, {
      initial: { to: { id: 1, city: 'Rome', zip: '00100' } },
    })
    form.set('to', { city: 'Oslo' })
    expect(payload()).toEqual({ to: { city: 'Oslo', zip: '3000' } })
    expect(control('to.zip').value).toBe('3000')
  })

  it('empties every control below a null', () => {
    const { form, element } = live(address)
    form.set('to', null)
    expect(findAll(element, 'input').map((input) => input.value)).toEqual(['', ''])
  })

  it('follows typing below a null', () => {
    const { form, control } = live(address)
    form.set('to', null)
    type(control('to.city'), 'Oslo')
    expect(form.get('to.city')).toBe('Oslo')
  })

  it('replaces the ticked boxes of a group', () => {
    const { form, element, payload } = live(`
      <input name="tags" type="checkbox" value="a" checked><input name="tags" type="checkbox" value="b">`)
    form.set('tags', ['b'])
    expect(findAll(element, ':checked').map((box) => box.value)).toEqual(['b'])
    expect(payload()).toEqual({ tags: ['b'] })
  })

  it('chooses an associated value, and keeps its identity', async () => {
    const users = [{ id: 1 }, { id: 2 }]
    const { form, element } = live('<input name="owner" type="radio"><input name="owner" type="radio">')
    const radios = findAll(element, 'input')
    radios.forEach((radio, i) => setValue(radio, users[i]))
    await settle()
    form.set('owner', users[1])
    expect(radios[1].checked).toBe(true)
    expect(form.get('owner')).toBe(users[1])
  })

  it('reaches a control that was added in the same tick', () => {
    const { form, add, control } = live('')
    add('<input name="late">')
    form.set('late', 'x')
    expect(control('late').value).toBe('x')
  })

  it('does not disturb text that already reads as the value', () => {
    const { form, control } = live('<input name="price" data-type="number">')
    type(control('price'), '1.0')
    form.set('price', 1)
    expect(control('price').value).toBe('1.0')
  })

  it('tells other listeners of the control that changed', () => {
    const { form, element } = live(address)
    const events = recordEvents(element)
    form.set('to', { city: 'Oslo', zip: '3000' })
    expect(events).toEqual(['input to.city', 'change to.city'])
  })

  it('does not mutate the value that it was given', () => {
    const to = { city: 'Oslo' }
    const { form, control } = live(address)
    form.set('to', to)
    type(control('to.city'), 'Rome')
    expect(to).toEqual({ city: 'Oslo' })
  })

  it.each(['__proto__.admin', 'constructor.prototype.admin'])('refuses %s', (path) => {
    const { form } = live(address)
    expect(errorFrom(() => form.set(path, true)).code).toBe('unsafe-name')
    expect({}).not.toHaveProperty('admin')
  })
})

describe('write', () => {
  it('merges, and leaves alone what is missing or undefined', () => {
    const { form, control, payload } = live(`${address}<input name="note">`, { initial: { to: { id: 1 } } })
    type(control('to.zip'), '9')
    type(control('note'), 'typed')
    form.write({ to: { city: 'Oslo' }, note: undefined, extra: true })
    expect(payload()).toEqual({ to: { id: 1, city: 'Oslo', zip: '9' }, note: 'typed', extra: true })
    expect(control('to.city').value).toBe('Oslo')
  })

  it('accepts flat keys', () => {
    const { form, payload } = live(address)
    form.write({ 'to.city': 'Oslo' })
    expect(payload()).toEqual({ to: { city: 'Oslo', zip: '3000' } })
  })

  it('replaces a list of values', () => {
    const { form, payload } = live(
      '<select name="tags" multiple><option selected>a<option selected>b<option>c</select>',
    )
    form.write({ tags: ['c'] })
    expect(payload()).toEqual({ tags: ['c'] })
  })

  it('replaces an associated value, and does not merge into it', async () => {
    const users = [{ id: 1, admin: true }, { id: 2 }]
    const { form, element } = live(
      '<input name="owner" type="radio" checked><input name="owner" type="radio">',
    )
    const radios = findAll(element, 'input')
    radios.forEach((radio, i) => setValue(radio, users[i]))
    await settle()
    form.write({ owner: users[1] })
    expect(radios[1].checked).toBe(true)
    expect(form.get('owner')).toBe(users[1])
  })

  it('is an edit: the baseline stays', () => {
    const { form, state } = live(address)
    form.write({ to: { zip: '1' } })
    expect(state()).toMatchObject({ dirty: true, changed: ['to.zip'] })
  })

  it('cannot reach a prototype through parsed JSON', () => {
    const { form, payload } = live(address)
    const values = JSON.parse('{ "to": { "city": "Oslo" }, "__proto__": { "admin": true } }')
    try {
      form.write(values)
    } catch (error) {
      expect(error).toMatchObject({ code: 'unsafe-name' })
    }
    expect(payload().admin).toBeUndefined()
    expect({}).not.toHaveProperty('admin')
  })
})

describe('half-typed text', () => {
  it.each([
    ['stays through a write of another field', (form) => form.write({ note: 'x' }), '-'],
    ['stays through a set of another field', (form) => form.set('note', 'x'), '-'],
    ['goes with a write of its own', (form) => form.write({ 'item.qty': null }), ''],
    ['goes with a set of its own', (form) => form.set('item', { qty: null }), ''],
  ])('%s', (_, command, text) => {
    const { form, control } = live('<input name="item.qty" data-type="number"><input name="note">')
    type(control('item.qty'), '-')
    command(form)
    expect(control('item.qty').value).toBe(text)
  })
})

describe('refresh', () => {
  it('reads what a script set without an event', () => {
    const { form, control, payload } = live(`${address}<input name="gift" type="checkbox">`)
    control('to.city').value = 'Oslo'
    control('gift').checked = true
    form.refresh()
    expect(payload()).toEqual({ to: { city: 'Oslo', zip: '3000' }, gift: true })
  })

  it('does not wait to hear of added and removed controls', () => {
    const { form, control, add, payload } = live(address)
    control('to.zip').remove()
    add('<input name="note">')
    form.refresh()
    expect(payload()).toEqual({ to: { city: 'Bern' }, note: '' })
  })
})

it('binds its methods', () => {
  const { get, set, write, reset, setInitial, refresh, append, rows, getState } = live(address).form
  set('to.city', 'Oslo')
  write({ to: { zip: '1' } })
  append('items', 'x')
  refresh()
  expect([get('to'), rows('items').length]).toEqual([{ city: 'Oslo', zip: '1' }, 1])
  setInitial({ to: { city: 'Rome' } })
  reset()
  expect(getState().payload.to).toEqual({ city: 'Rome', zip: '3000' })
})
