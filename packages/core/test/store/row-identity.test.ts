import { describe, expect, it } from 'vitest'
import { findAll, inputs } from '../mount'
import { renderRows } from '../validation/helpers'
import { live } from './live'
import { settle, type } from './user'

const [a, b] = [
  { id: 1, sku: 'a' },
  { id: 2, sku: 'b' },
]

async function list(items: object[], options = {}) {
  const page = live('', { initial: { items }, ...options })
  renderRows(page)
  await settle()
  return { ...page, shown: () => findAll(page.element, 'input').map((input) => input.value) }
}

describe('a whole list that has the same rows in other places', () => {
  it.each([
    ['setInitial', [a, b], (form) => form.setInitial({ items: [{ id: 9, sku: 'z' }, a, b] })],
    ['set, by id', [a, b], (form) => form.set('items', [{ id: 9, sku: 'z' }, { ...a, sku: 'typed' }, b])],
    [
      'set, by content',
      [{ sku: 'a' }, { sku: 'b' }],
      (form) => form.set('items', [{ sku: 'z' }, { sku: 'typed' }, { sku: 'b' }]),
    ],
  ])('takes the focus and errors along, through %s', async (_, items, shift) => {
    const { form, control, state, shown } = await list(items)
    const input = control('items[0].sku')
    input.focus()
    type(input, 'typed')
    form.setErrors({ 'items[0].sku': 'No.' })
    shift(form)
    await settle()
    expect(shown()).toEqual(['z', 'typed', 'b'])
    expect(document.activeElement).toBe(control('items[1].sku'))
    expect(state().errors).toEqual({ 'items[1].sku': 'No.' })
  })

  it('tells rows that are alike by their identity', async () => {
    const { form } = await list([{ sku: '' }, { sku: '' }, { sku: '' }])
    const keys = form.rows('items').map((row) => row.key)
    form.set('items', form.get('items').slice(1))
    expect(form.rows('items').map((row) => row.key)).toEqual(keys.slice(1))
  })

  it('moves none of several rows that are alike when one is edited', async () => {
    const { form } = await list([{ sku: '' }, { sku: '' }])
    const rows = form.rows('items')
    form.set('items', [{ sku: 'x' }, { sku: '' }])
    expect(form.rows('items')).toBe(rows)
  })

  it('moves the lists inside the rows too', async () => {
    const { form } = await list([
      { ...a, parts: [a, b] },
      { ...b, parts: [] },
    ])
    const keys = form.rows('items[0].parts').map((row) => row.key)
    form.setInitial({
      items: [
        { ...b, parts: [] },
        { ...a, parts: [b, a] },
      ],
    })
    expect(form.rows('items[1].parts').map((row) => row.key)).toEqual(keys.reverse())
    expect(form.getState().dirty).toBe(false)
  })

  const [one, nine] = [
    { id: 1, sku: 1 },
    { id: 9, sku: 9 },
  ]

  it('keeps unreadable text in its row', async () => {
    const { form, control, payload, shown } = await list([one])
    type(control('items[0].sku'), '1,234')
    form.setInitial({ items: [nine, one] })
    await settle()
    expect(shown()).toEqual(['9', '1,234'])
    expect(payload().items).toEqual([nine, { id: 1, sku: null }])
  })

  it('never blanks another record for unreadable text in fixed markup', () => {
    const { form, control } = live(inputs('items[0].sku', 'items[1].sku'), {
      initial: { items: [one, nine] },
    })
    type(control('items[0].sku'), '1,234')
    form.setInitial({ items: [nine, one] })
    expect(form.get('items[0]')).toEqual(nine)
  })
})

describe('a new row that comes back with its id', () => {
  it.each([
    ['after other rows', [a], { sku: 'new' }],
    ['as the first', [], { sku: 'new' }],
    ['for a blank id', [a], { id: '', sku: 'new' }],
  ])('is in the list once, %s', async (_, items, row) => {
    const { form, state, control } = await list(items)
    form.append('items', row)
    await settle()
    const input = control(`items[${items.length}].sku`)
    form.setInitial({ items: [...items, { id: 4, sku: 'new' }] })
    await settle()
    expect(state()).toMatchObject({ payload: { items: [...items, { id: 4, sku: 'new' }] }, dirty: false })
    expect(input.isConnected).toBe(true)
  })

  /** Submits a new row, and then refetches a record whose new row reads otherwise. */
  async function afterSubmit(onSubmit: () => unknown) {
    const { form } = await list([a], { onSubmit })
    form.append('items', { sku: 'new' })
    await form.submit()
    form.append('items', { sku: 'later' })
    form.setInitial({ items: [a, { id: 4, sku: 'NEW' }] })
    return form.get('items')
  }

  it('is known by its place after a submit, though it was changed', async () => {
    expect(await afterSubmit(() => {})).toEqual([a, { id: 4, sku: 'NEW' }, { sku: 'later' }])
  })

  it("is not taken for somebody else's row after a submit that failed", async () => {
    const rows = await afterSubmit(() => ({ errors: { '': 'No.' } }))
    expect(rows).toEqual([a, { sku: 'new' }, { sku: 'later' }, { id: 4, sku: 'NEW' }])
  })

  it.each([
    ['a blank row', { sku: '' }],
    ['a row that shares only a default', { sku: '', qty: 1 }],
    ['a row with an id of its own', { id: 50, sku: 'b', qty: 1 }],
  ])('is not %s, which was never sent', async (_, row) => {
    const { form } = await list([a])
    form.append('items', row)
    form.setInitial({ items: [a, { ...b, qty: 1 }] })
    expect(form.get('items')).toEqual([a, row, { ...b, qty: 1 }])
  })

  async function sending(...rows: object[]) {
    const page = await list([], { onSubmit() {} })
    for (const row of rows) page.form.append('items', row)
    await page.form.submit()
    return page.form
  }

  it('replaces an id that the app made up', async () => {
    const form = await sending({ id: 'draft', sku: 'a' })
    form.setInitial({ items: [a] })
    expect(form.getState()).toMatchObject({ payload: { items: [a] }, dirty: false })
  })

  it('is the row that was sent, with what was edited since', async () => {
    const form = await sending({ sku: 'a' })
    form.set('items[0].sku', '')
    form.insert('items', 0, { sku: 'a' })
    form.setInitial({ items: [a] })
    expect(form.get('items')).toEqual([{ sku: 'a' }, { id: 1, sku: '' }])
  })

  it('is known by its values when the server changes the order', async () => {
    const form = await sending({ sku: '' }, { sku: 'b' })
    form.setInitial({ items: [b, { id: 1, sku: '' }] })
    expect(form.get('items')).toEqual([{ id: 1, sku: '' }, b])
  })
})

it('keeps every row when a set that would move them throws', async () => {
  const cents = { parse: Number, format: (value) => value.toFixed(2) }
  const items = [
    { id: 1, sku: 1 },
    { id: 2, sku: 2 },
  ]
  const { form, shown } = await list(items, { types: { 'items[].sku': cents } })
  expect(() =>
    form.set('items', [
      { id: 9, sku: 9 },
      { id: 1, sku: {} },
    ]),
  ).toThrow()
  await settle()
  expect(form.get('items')).toEqual(items)
  expect(shown()).toEqual(['1.00', '2.00'])
})

it('does not bring back a dropped row whose controls have yet to leave', () => {
  const { form } = live(inputs('items[0].sku', 'items[1].sku'), { initial: { items: [a, b] } })
  form.reset({ items: [a] })
  form.setInitial({ items: [a] })
  expect(form.get('items')).toEqual([a])
})

it('matches rows that are instances of a class by their ids', () => {
  class Line {
    constructor(public id: number) {}
  }
  const { form } = live('', { initial: { items: [new Line(1), new Line(2)] } })
  form.remove('items', 0)
  form.setInitial({ items: [new Line(1), new Line(2), new Line(3)] })
  expect(form.get('items').map(({ id }) => id)).toEqual([2, 3])
})
