import { describe, expect, it, vi } from 'vitest'
import { hide, open, store, stored } from './open'

const markup = '<input name="a"><input name="b">'
const record = (id: unknown, more = {}) => ({ id, a: 'a', b: 'b', ...more })
const blanks = [undefined, { a: '', b: '', items: [] }]

describe('a late record', () => {
  it.each(blanks)('gets its draft, beside its newer values, after %j', (initial) => {
    store([['a', 'draft']])
    const onRestored = vi.fn()
    const { form, state } = open(markup, { initial }, { onRestored })
    hide()
    expect(state().dirty).toBe(false)
    form.setInitial(record(7, { b: 'newer' }))
    expect(state()).toMatchObject({ payload: { a: 'draft', b: 'newer' }, changed: ['a'] })
    form.reset()
    expect(onRestored.mock.calls).toEqual([[true], [false]])
  })

  it.each(blanks)('leaves what was typed meanwhile, which then belongs to it alone, after %j', (initial) => {
    store([
      ['a', 'draft'],
      ['b', 'draft'],
    ])
    const first = open(markup, { initial })
    first.type('a', 'typed')
    hide()
    first.form.setInitial(record(7))
    expect(first.payload()).toMatchObject({ a: 'typed', b: 'draft' })
    const second = first.reload()
    expect(second.state().dirty).toBe(false)
    second.form.setInitial(record(7))
    expect(second.payload()).toMatchObject({ a: 'typed', b: 'draft' })
  })

  it.each(blanks)("does not take a new form's draft, which stays, after %j", (initial) => {
    const first = open(markup, { initial })
    first.type('a', 'new')
    first.form.append('items', { sku: 'new' })
    const second = first.reload()
    second.form.setInitial(record(7, { items: [{ id: 1 }] }))
    expect(second.payload()).toEqual(record(7, { items: [{ id: 1 }] }))
    expect(second.draft.restored).toBe(false)
    expect(second.reload().payload()).toMatchObject({ a: 'new', items: [{ sku: 'new' }] })
  })

  it('without an id gets its latest draft', () => {
    const first = open(markup)
    first.type('a', 'early')
    hide()
    first.form.setInitial({ a: 'a', b: 'b' })
    first.type('a', 'late')
    const second = first.reload()
    second.form.setInitial({ a: 'a', b: 'newer' })
    expect(second.payload()).toEqual({ a: 'late', b: 'newer' })
  })
})

describe('another record', () => {
  it.each([
    ['a number', 'id', 0, 8],
    ['a bigint', 'id', 7n, 8n],
    ['an object', 'id', { oid: 7 }, { oid: 8 }],
    ['under `by`', 'code', 'x', 'y'],
  ])('has a draft of its own, when the id is %s', (_, by, ...ids) => {
    const [one, two] = ids.map((id) => ({ [by]: id, a: 'a', b: 'b' }))
    const first = open(markup, { initial: one, by })
    first.type('a', 'one')
    first.form.setInitial(two!)
    expect(first.payload()).toEqual(two)
    first.type('b', 'two')
    first.form.setInitial(one!)
    expect(first.payload()).toEqual({ ...one, a: 'one' })
    expect(first.reload({ initial: two }).payload()).toEqual({ ...two, b: 'two' })
  })

  it('is told apart by a `key` getter, which may change before the record does', () => {
    let key = 'one'
    const { form, type, payload } = open(markup, { initial: { a: '1', b: '1' } }, { key: () => key })
    type('a', 'one')
    key = 'two'
    type('a', 'one!')
    expect(stored('two')).toBeNull()
    form.reset({ a: '2', b: '2' })
    expect(payload()).toEqual({ a: '2', b: '2' })
    type('b', 'two')
    key = 'one'
    form.reset({ a: '1', b: '1' })
    expect(payload()).toEqual({ a: 'one!', b: '1' })
    expect(stored('two')).toContain('["b","two"]')
  })

  it('keeps its draft when a new form is left for it, and so does the new form', () => {
    const first = open(markup, { initial: { a: '', b: '' } })
    first.type('a', 'new')
    first.form.reset(record(7))
    expect(first.payload()).toEqual(record(7))
    expect(first.reload().payload().a).toBe('new')
  })
})

describe('the end of a draft', () => {
  it.each([
    ['leaves the baseline', record(7), () => {}],
    ['sets the answer', record(7), (data: any, { form }: any) => form.setInitial(data)],
    ['sets a first id', { a: '' }, (data: any, { form }: any) => form.setInitial({ ...data, id: 9 })],
    ['resets to a first id', { a: '' }, (data: any, { form }: any) => form.reset({ ...data, id: 9 })],
  ])('is a submit that %s', async (_, initial, onSubmit) => {
    const { form, type } = open(markup, { initial, onSubmit })
    type('a', 'sent')
    expect(stored()).toContain('sent')
    await form.submit()
    expect(stored()).toBeNull()
  })

  it.each([
    ['is refused', () => ({ errors: { a: 'No.' } })],
    ['throws', () => Promise.reject(new Error('Down'))],
  ])('is not a submit that %s', async (_, onSubmit) => {
    const { form, type } = open(markup, { initial: record(7), onSubmit })
    type('a', 'unsaved')
    await form.submit()
    expect(stored()).toContain('unsaved')
  })

  it('spares what was typed during the submit', async () => {
    const { form, type } = open(markup, { initial: record(7), onSubmit: async () => {} })
    type('a', 'sent')
    const saving = form.submit()
    type('b', 'since')
    await saving
    expect(stored()).toContain('since')
  })

  it('is a record that has caught up, so that it cannot undo a later change', () => {
    store([['a', 'a']])
    const first = open(markup, { initial: record(7) })
    expect(first.draft.restored).toBe(false)
    expect(first.reload({ initial: record(7, { a: 'later' }) }).payload().a).toBe('later')
  })

  it('is `discard`, which leaves the form, until the next edit', () => {
    store([['a', 'draft']])
    const { draft, payload, type } = open(markup, { initial: record(7) })
    draft.discard()
    expect([payload().a, draft.restored, stored()]).toEqual(['draft', false, null])
    type('b', 'more')
    expect(stored()).toContain('more')
  })
})

describe('an idle tab', () => {
  it.each([
    ['is hidden and closed', () => hide()],
    ['refetches the record', (form: any) => form.setInitial(record(7, { b: 'newer' }))],
    ['refetches a record that has its edits', (form: any) => form.setInitial(record(7, { a: 'old' }))],
  ])('leaves the draft of the other when it %s', (_, act) => {
    store([['a', 'old']])
    const [idle, busy] = [1, 2].map(() => open(markup, { initial: record(7) }))
    busy!.type('a', 'latest')
    busy!.close()
    act(idle!.form)
    expect(idle!.reload().payload().a).toBe('latest')
  })
})
