import { createFormStore } from 'form-payload-kit'
import { describe, expect, it, onTestFinished } from 'vitest'
import { find, mount } from '../mount'
import { live } from './live'
import { leave, named, pick, settle, type } from './user'

const markup = '<input name="a" value="default a"><input name="b" value="default b">'

describe('initial', () => {
  it('fills the controls, and the markup fills what it omits', () => {
    const { control, state } = live(markup, { initial: { a: 'x' } })
    expect(control('a').value).toBe('x')
    expect(state()).toMatchObject({ payload: { a: 'x', b: 'default b' }, dirty: false, changed: [] })
  })

  it('is never mutated', () => {
    const record = () => ({ to: { city: 'Oslo' }, items: [{ qty: 1 }] })
    const initial = record()
    const { form, control } = live('<input name="to.city"><input name="to.zip">', { initial })
    type(control('to.city'), 'Rome')
    form.set('items[0].qty', 2)
    form.append('items', { qty: 3 })
    form.write({ to: { zip: '1' } })
    expect(initial).toEqual(record())
  })

  it('is copied, so that changing it later does not move the baseline', () => {
    const initial = { to: { city: 'Oslo' } }
    const { form, payload } = live('<input name="to.city">', { initial })
    initial.to.city = 'Rome'
    form.reset()
    expect(payload()).toEqual({ to: { city: 'Oslo' } })
  })

  it('does not overwrite what was entered before hydration', () => {
    const element = mount(`${markup}<input name="gift" type="checkbox">
      <select name="size"><option>s<option>m<option>l</select>`)
    named(element, 'a').value = 'typed'
    named(element, 'gift').checked = true
    named(element, 'size').value = 'm'
    const form = createFormStore({ initial: { a: 'x', b: 'y', gift: false, size: 'l' } })
    onTestFinished(form.attach(element))
    expect(form.getState()).toMatchObject({
      payload: { a: 'typed', b: 'y', gift: true, size: 'm' },
      changed: ['a', 'gift', 'size'],
    })
    form.reset()
    expect(form.getState().payload).toEqual({ a: 'x', b: 'y', gift: false, size: 'l' })
  })

  it('fills controls whose untouched value is not their `value` attribute', () => {
    const initial = { level: 7, color: '#ff0000', size: 'l', note: 'x' }
    const { control, payload } = live(
      `<input name="level" type="range"><input name="color" type="color">
       <select name="size"><option>s<option>l</select><textarea name="note">default</textarea>`,
      { initial },
    )
    expect(Object.keys(initial).map((name) => control(name).value)).toEqual(['7', '#ff0000', 'l', 'x'])
    expect(payload()).toEqual(initial)
  })
})

describe('dirty and changed', () => {
  it('name the paths that differ, and clear when the edit is undone', () => {
    const { control, state } = live('<input name="items.0.qty" value="1"><input name="b">')
    type(control('items.0.qty'), '2')
    expect(state()).toMatchObject({ dirty: true, changed: ['items[0].qty'] })
    type(control('items.0.qty'), '1')
    expect(state()).toMatchObject({ dirty: false, changed: [] })
  })

  it('compare dates and lists by value', () => {
    const { control, state } = live(
      '<input name="due" type="date"><input name="tags[]" type="checkbox" value="a">',
      {
        initial: { due: new Date('2025-03-04'), tags: ['a'] },
      },
    )
    type(control('due'), '2025-03-05')
    control('tags[]').click()
    expect(state().changed).toEqual(['due', 'tags'])
    type(control('due'), '2025-03-04')
    control('tags[]').click()
    expect(state().dirty).toBe(false)
  })

  it('count a value that has no control', () => {
    const { form, state } = live('', { initial: { stars: 1 } })
    form.set('stars', 2)
    expect(state().changed).toEqual(['stars'])
    form.set('stars', 1)
    expect(state().dirty).toBe(false)
  })

  it('ignore a field that merely appears, until it is edited', async () => {
    const { add, control, state } = live(markup)
    add('<input name="to.city" value="Bern">')
    await settle()
    expect(state().dirty).toBe(false)
    type(control('to.city'), 'Oslo')
    expect(state().changed).toEqual(['to.city'])
  })

  it.each([true, false])('ignore a field that becomes disabled (disabled: %s)', async (disabled) => {
    const { control, state } = live(markup, { initial: { a: 'x' }, disabled })
    control('a').disabled = true
    await settle()
    expect(state().dirty).toBe(false)
  })
})

describe('touched', () => {
  it('holds the canonical path of a control that was left', async () => {
    const { control, state } = live('<input name="items[0][qty]"><input name="b">')
    type(control('items[0][qty]'), '1')
    await settle()
    expect(state().touched).toEqual({})
    leave(control('items[0][qty]'))
    await Promise.resolve()
    expect(state().touched).toEqual({ 'items[0].qty': true })
  })

  it('ignores elements that are no field', async () => {
    const { element, state } = live('<input><a href="#top">Top</a><button name="go">Go</button>')
    for (const child of element.children) leave(child)
    await settle()
    expect(state().touched).toEqual({})
  })
})

describe.each([
  ['reset()', ({ form }) => form.reset()],
  ['a reset button', ({ element }) => (find(element, '[type=reset]').click(), settle())],
  ["the element's own reset()", ({ element }) => (element.reset(), settle())],
])('%s', (_, reset) => {
  const resettable = `${markup}<input name="token" type="hidden" value="t0"><input name="gift" type="checkbox">
    <select name="size"><option>s<option>m<option>l</select><button type="reset"></button>`

  it('returns to the baseline, on the page too', async () => {
    const page = live(resettable, { initial: { id: 1, a: 'x', gift: true, size: 'l' } })
    const { form, control, state } = page
    const before = state().payload
    type(control('a'), 'typed')
    type(control('b'), 'typed')
    control('gift').click()
    pick(control('size'), 1)
    form.write({ id: 2, extra: true })
    await reset(page)
    expect(state().payload).toEqual(before)
    expect(state()).toMatchObject({ dirty: false, changed: [] })
    expect(['a', 'b', 'size'].map((name) => control(name).value)).toEqual(['x', 'default b', 'l'])
    expect(control('gift').checked).toBe(true)
  })

  it('restores a hidden input', async () => {
    const page = live(resettable)
    page.control('token').value = 't1'
    await settle()
    await reset(page)
    expect(page.control('token').value).toBe('t0')
    await settle()
    expect(page.state()).toMatchObject({ payload: { token: 't0' }, dirty: false })
  })

  it('forgets what was touched', async () => {
    const page = live(resettable)
    leave(page.control('a'))
    await settle()
    await reset(page)
    expect(page.state().touched).toEqual({})
  })

  it('clears text that could not be read', async () => {
    const page = live(`${resettable}<input name="qty" data-type="number">`)
    type(page.control('qty'), 'abc')
    await reset(page)
    expect(page.control('qty').value).toBe('')
  })
})

it('ignores a reset that is cancelled', async () => {
  const { element, control, payload } = live(markup, { initial: { a: 'x' } })
  element.parentElement.addEventListener('reset', (event) => event.preventDefault())
  type(control('a'), 'typed')
  element.reset()
  await settle()
  expect([payload().a, control('a').value]).toEqual(['typed', 'typed'])
})

it("keeps what is set just after the element's reset()", async () => {
  const { form, element, control, payload } = live(markup, { initial: { a: 'x', b: 'y' } })
  element.reset()
  form.set('a', 'later')
  await settle()
  expect(payload()).toEqual({ a: 'later', b: 'y' })
  expect([control('a').value, control('b').value]).toEqual(['later', 'y'])
})

describe('reset(values)', () => {
  it('replaces the baseline, and what it omits goes to its markup default', () => {
    const { form, control, state } = live(markup, { initial: { id: 1, a: 'x', b: 'y' } })
    form.reset({ a: 'next' })
    expect(state().payload).toEqual({ a: 'next', b: 'default b' })
    expect(state().dirty).toBe(false)
    expect(control('b').value).toBe('default b')
    type(control('a'), 'typed')
    form.reset()
    expect(control('a').value).toBe('next')
  })

  it("does not carry one record's hidden value into the next", () => {
    const { form, payload } = live('<input name="id" type="hidden">', { initial: { id: '7' } })
    form.reset({})
    expect(payload()).toEqual({ id: '' })
  })

  it('makes the payload the baseline after a save', () => {
    const { form, control, state } = live(markup)
    type(control('a'), 'saved')
    form.reset(state().payload)
    expect(state()).toMatchObject({ payload: { a: 'saved' }, dirty: false })
  })
})

describe('setInitial', () => {
  it('fills only the fields that the user has not edited', () => {
    const { form, control, state } = live(markup, { initial: { version: 1, a: 'a1', b: 'b1' } })
    type(control('a'), 'typed')
    form.setInitial({ version: 2, a: 'a2', b: 'b2' })
    expect(state()).toMatchObject({ payload: { version: 2, a: 'typed', b: 'b2' }, changed: ['a'] })
    expect([control('a').value, control('b').value]).toEqual(['typed', 'b2'])
    form.reset()
    expect(state().payload).toEqual({ version: 2, a: 'a2', b: 'b2' })
  })

  it('fills a form that began with no record', () => {
    const { form, state } = live(markup)
    form.setInitial({ id: 1, a: 'x' })
    expect(state()).toMatchObject({ payload: { id: 1, a: 'x', b: 'default b' }, dirty: false })
  })

  it('keeps an edit that has no control', () => {
    const { form, payload } = live('', { initial: { stars: 1, version: 1 } })
    form.set('stars', 5)
    form.setInitial({ stars: 2, version: 2 })
    expect(payload()).toEqual({ stars: 5, version: 2 })
  })

  it('is clean when the new record agrees with the edit', () => {
    const { form, control, state } = live(markup, { initial: { a: 'x' } })
    type(control('a'), 'saved')
    form.setInitial({ a: 'saved' })
    expect(state().dirty).toBe(false)
  })

  it('leaves half-typed text alone', () => {
    const { form, control } = live('<input name="qty" data-type="number">', { initial: { qty: 1 } })
    type(control('qty'), '-')
    form.setInitial({ qty: 2 })
    expect(control('qty').value).toBe('-')
  })
})
