import { describe, expect, it } from 'vitest'
import { find } from '../mount'
import { live } from './live'
import { settle, type } from './user'

const step = '<div><input name="to.city"><input name="note" value="default"></div>'

/** A form whose first step was edited and then left the page. */
async function afterFirstStep(options) {
  const page = live(`<input name="title">${step}`, { initial: { to: { city: 'Oslo' } }, ...options })
  type(page.control('to.city'), 'Rome')
  type(page.control('note'), 'typed')
  find(page.element, 'div').remove()
  await settle()
  return page
}

describe('a control that leaves the page', () => {
  it('leaves the payload, and so does a parent that it leaves empty', async () => {
    const { payload } = await afterFirstStep({})
    expect(payload()).toEqual({ title: '' })
  })

  it('does not take a sibling that never had a control', async () => {
    const { payload } = await afterFirstStep({ initial: { to: { id: 1, city: 'Oslo' } } })
    expect(payload()).toEqual({ title: '', to: { id: 1 } })
  })

  it('refills from the baseline on return', async () => {
    const { add, control, state } = await afterFirstStep({})
    add(step)
    await settle()
    expect(state()).toMatchObject({ payload: { to: { city: 'Oslo' }, note: 'default' }, dirty: false })
    expect(control('to.city').value).toBe('Oslo')
  })

  it('takes a value that was set while it was away', async () => {
    const { form, add, control } = await afterFirstStep({})
    form.set('to.city', 'Bern')
    add(step)
    await settle()
    expect(control('to.city').value).toBe('Bern')
  })

  it('leaves the rest of its group', async () => {
    const { control, payload } = live(
      '<input name="tags[]" type="checkbox" value="a" checked><input name="tags[]" type="checkbox" value="b" checked>',
    )
    control('tags[]').remove()
    await settle()
    expect(payload()).toEqual({ tags: ['b'] })
  })

  it('shortens the list that it ended', async () => {
    const { control, payload } = live('<input name="rows[0].x"><input name="rows[1].x">', {
      initial: { rows: [{ x: 'a' }, { x: 'b' }] },
    })
    control('rows[1].x').remove()
    await settle()
    expect(payload()).toEqual({ rows: [{ x: 'a' }] })
  })
})

it('keeps the value of a control that only moves', async () => {
  const { element, control, payload } = live('<input name="a"><input name="b">', { initial: { a: 'x' } })
  type(control('a'), 'typed')
  element.append(control('a'))
  await settle()
  expect(payload()).toEqual({ a: 'typed', b: '' })
})

describe('keepRemoved', () => {
  it('keeps what every control held', async () => {
    const { state } = await afterFirstStep({ keepRemoved: true })
    expect(state()).toMatchObject({
      payload: { title: '', to: { city: 'Rome' }, note: 'typed' },
      dirty: true,
    })
  })

  it('writes it back on return', async () => {
    const { add, control, state } = await afterFirstStep({ keepRemoved: true })
    add(step)
    await settle()
    expect([control('to.city').value, control('note').value]).toEqual(['Rome', 'typed'])
    expect(state().changed).toEqual(['to.city', 'note'])
  })

  it.each(['to.city', 'to[city]', 'to'])('keeps only what is at or below %s', async (path) => {
    const { payload } = await afterFirstStep({ keepRemoved: [path] })
    expect(payload()).toEqual({ title: '', to: { city: 'Rome' } })
  })

  it('does not take a path for the start of a longer key', async () => {
    const { payload } = await afterFirstStep({ keepRemoved: ['no'] })
    expect(payload()).toEqual({ title: '' })
  })

  it('forgets what it kept on reset', async () => {
    const { form, add, control, state } = await afterFirstStep({ keepRemoved: true })
    form.reset()
    expect(state().dirty).toBe(false)
    add(step)
    await settle()
    expect([control('to.city').value, control('note').value]).toEqual(['Oslo', 'default'])
  })
})
