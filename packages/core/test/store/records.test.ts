import { describe, expect, it } from 'vitest'
import { handled, native, slow } from '../validation/helpers'
import { live } from './live'
import { leave, settle, type } from './user'

const NAME = '<input name="name">'

describe('another record', () => {
  it('starts afresh', async () => {
    const { form, control, state } = handled('<input name="name" required><input name="note">', {
      initial: { id: 1, name: 'Ada' },
    })
    type(control('note'), 'typed')
    type(control('name'), '')
    leave(control('name'))
    await form.submit()
    form.setInitial({ id: 2, name: 'Bob' })
    expect(state()).toMatchObject({ dirty: false, submitCount: 0, issues: [] })
    expect(state().touched).toEqual({})
    expect(state().payload).toEqual({ id: 2, name: 'Bob', note: '' })
  })

  it.each([
    ['a first id', {}, { id: 1 }, 'typed'],
    ['the same id as text', { id: 1 }, { id: '1' }, 'typed'],
    ['no id', { id: 1 }, {}, 'typed'],
    ['a blank id', { id: 1 }, { id: null }, 'new'],
    ['another id under `by`', { uuid: 'a' }, { uuid: 'b' }, 'new'],
    ['another `id` beside `by`', { id: 1 }, { id: 2 }, 'new'],
  ])('is told by its id: %s', (_, first, next, name) => {
    const { form, control } = live(NAME, { initial: { ...first, name: 'old' }, by: 'uuid' })
    type(control('name'), 'typed')
    form.setInitial({ ...next, name: 'new' })
    expect(control('name').value).toBe(name)
  })

  it('is not one whose id the user has edited', () => {
    const { form, control } = live(`<input name="id">${NAME}`, { initial: { id: 'a', name: 'old' } })
    type(control('id'), 'b')
    type(control('name'), 'typed')
    form.setInitial({ id: 'b', name: 'old' })
    expect(form.get('name')).toBe('typed')
  })

  it('does not show the text that the server rendered for the first', () => {
    const { form, payload } = live('<input name="note" value="first"><input name="unit" value="kg">', {
      initial: { id: 1, note: 'first' },
    })
    form.setInitial({ id: 2 })
    expect(payload()).toEqual({ id: 2, note: '', unit: 'kg' })
  })

  it.each<[string, (form: any) => unknown]>([
    ['returned errors', () => ({ errors: { name: 'Taken' } })],
    ['setErrors', (form) => form.setErrors({ name: 'Taken' })],
    ['a throw', () => Promise.reject(new Error('Down'))],
    ['setInitial', (form) => form.setInitial({ id: 1, name: 'ADA' })],
    ['reset', (form) => form.reset()],
  ])('is safe from a late answer: %s', async (_, answer) => {
    const save = slow()
    const { form, control, state } = live(NAME, {
      initial: { id: 1, name: 'Ada' },
      onSubmit: (data, context) => save.run(data).then(() => answer(context.form)),
    })
    void form.submit()
    form.setInitial({ id: 2, name: 'Bob' })
    expect(state().submitting).toBe(false)
    type(control('name'), 'Bobby')
    const before = state()
    save.calls[0]!.end()
    await settle()
    expect(state()).toBe(before)
  })

  it('still takes commands while the earlier save runs', async () => {
    const { form, control } = live(NAME, { initial: { id: 1, name: 'Ada' }, onSubmit: slow().run })
    void form.submit()
    form.setInitial({ id: 2, name: 'Bob' })
    type(control('name'), 'Bobby')
    form.reset()
    await settle()
    expect(form.get('name')).toBe('Bob')
    form.setInitial({ id: 1, name: 'Ada' })
    await settle()
    expect(form.get('name')).toBe('Ada')
  })
})

describe('a save that comes back', () => {
  async function saving(markup = '<input name="x"><input name="y">', initial: object = { x: 'old', y: '' }) {
    const save = slow()
    const page = live(markup, { initial, onSubmit: save.run })
    type(page.control('x'), 'inv-2')
    const done = page.form.submit()
    const end = (result?: unknown) => (save.calls[0]!.end(result), done)
    return { ...page, end }
  }

  it('takes the server’s values, apart from what was edited since', async () => {
    const { form, control, state, end } = await saving()
    type(control('y'), 'later')
    await end()
    form.setInitial({ x: 'INV-2', y: 'theirs' })
    expect(state()).toMatchObject({ payload: { x: 'INV-2', y: 'later' }, changed: ['y'] })
  })

  it('keeps a return to the old value', async () => {
    const { form, control, end } = await saving()
    type(control('x'), 'old')
    await end()
    form.setInitial({ x: 'INV-2', y: '' })
    expect(form.get('x')).toBe('old')
  })

  it('outlasts a stale refetch', async () => {
    const { form, state, end } = await saving()
    await end()
    form.setInitial({ x: 'old', y: '' })
    expect(form.get('x')).toBe('inv-2')
    form.setInitial({ x: 'INV-2', y: '' })
    expect(state()).toMatchObject({ payload: { x: 'INV-2' }, dirty: false })
  })

  it('gives the typing back when a refetch was taken for the answer, and the save fails', async () => {
    const { form, control, end } = await saving()
    form.setInitial({ x: 'theirs', y: 'too' })
    await end({ errors: { x: 'Conflict' } })
    expect([control('x').value, control('y').value]).toEqual(['inv-2', 'too'])
    expect(form.getState().errors).toEqual({ x: 'Conflict' })
  })

  it('follows a native submit too, but no draft', async () => {
    const { form, control, element } = native('<input name="x"><button formnovalidate></button>')
    type(control('x'), 'a')
    await form.submit(element.querySelector('button'))
    form.setInitial({ x: 'theirs' })
    expect(form.get('x')).toBe('a')
    await form.submit()
    form.setInitial({ x: 'A' })
    expect(form.get('x')).toBe('A')
  })

  it('takes a list without ids whole', async () => {
    const { form, state } = handled('', { initial: { tags: ['b'] } })
    form.append('tags', 'a')
    await form.submit()
    form.setInitial({ tags: ['a', 'b'] })
    expect(state()).toMatchObject({ payload: { tags: ['a', 'b'] }, dirty: false })
  })

  it('does not take somebody else’s new row for the user’s', async () => {
    const { form } = handled('', { initial: { items: [] } })
    form.append('items', { sku: 'mine', price: 1.239 })
    await form.submit()
    const theirs = { id: 8, sku: 'theirs', price: 1.239 }
    form.setInitial({ items: [theirs] })
    expect(form.get('items')).toEqual([{ sku: 'mine', price: 1.239 }, theirs])
    const saved = { id: 9, sku: 'MINE', price: 1.24 }
    form.setInitial({ items: [theirs, saved] })
    expect(form.get('items')).toEqual([theirs, saved])
  })
})
