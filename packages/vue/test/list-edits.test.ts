import { useFormPayload } from 'form-payload-kit/vue'
import { describe, expect, it, vi } from 'vitest'
import { findAll } from '../../core/test/mount'
import { settle, type } from '../../core/test/store/user'
import { renderTemplate } from './render'

const BY_ROWS = `<p v-for="row in rows('items')" :key="row.key"><input :name="row.name + '.sku'"></p>`
const BY_DATA = `<p v-for="(item, i) in listed()" :key="item.id"><input :name="'items[' + i + '].sku'"></p>`
const BY_INDEX = BY_DATA.replace('item.id', 'i')
const record = () => ({ items: ['a', 'b', 'c'].map((sku, index) => ({ id: index + 1, sku })) })

async function setUp(markup: string, options = {}) {
  let renders = 0
  const { api, page, control } = renderTemplate(`<form v-form-payload="form">${markup}</form>`, () => {
    const made = useFormPayload<any>({ initial: record(), ...options })
    // An endless loop of renders has to fail the test, not hang it.
    return { ...made, listed: () => (++renders > 50 ? [] : made.payload.value.items) }
  })
  await settle()
  return {
    ...api,
    control,
    live: api.payload.value as any,
    held: () =>
      api.form
        .get('items')
        .map(({ id, sku }) => id + sku)
        .join(' '),
    shown: () =>
      findAll(page, 'input')
        .map((input) => input.value)
        .join(''),
  }
}

const edits: [string, (live: any) => unknown, string][] = [
  ['reverse', ({ items }) => items.reverse(), '3c 2b 1x'],
  ['sort', ({ items }) => items.sort((a, b) => a.sku.localeCompare(b.sku)), '2b 3c 1x'],
  ['a swap', ({ items }) => ([items[0], items[2]] = [items[2], items[0]]), '3c 2b 1x'],
  ['splice', ({ items }) => items.splice(1, 1), '1x 3c'],
  ['unshift', ({ items }) => items.unshift({ id: 4, sku: 'd' }), '4d 1x 2b 3c'],
  ['shift and push', ({ items }) => items.push(items.shift()), '2b 3c 1x'],
  ['a shorter length', ({ items }) => (items.length = 1), '1x'],
  ['filter', (live) => (live.items = live.items.filter(({ id }) => id !== 2)), '1x 3c'],
]

describe.each([
  ['rows()', BY_ROWS],
  ['its own ids', BY_DATA],
  ['index', BY_INDEX],
])('a list that is keyed by %s', (_, markup) => {
  it.each(edits)('follows %s', async (_, edit, after) => {
    const { live, control, held, shown } = await setUp(markup)
    type(control('items[0].sku'), 'x')
    edit(live)
    await settle()
    expect(held()).toBe(after)
    expect(shown()).toBe(after.replace(/[\d ]/g, ''))
  })
})

it('makes one write of an edit to a list, and gives what the method gives', async () => {
  const onChange = vi.fn()
  const { live } = await setUp(BY_ROWS, { onChange })
  expect(live.items.reverse()).toBe(live.items)
  expect(onChange).toHaveBeenCalledOnce()
  expect(live.items.splice(0, 1)).toEqual([{ id: 3, sku: 'c' }])
  expect(live.items.push({ id: 4 })).toBe(3)
})

it('leaves unreadable text in its row when another is spliced out', async () => {
  const { live, control, shown } = await setUp(BY_ROWS, { initial: { items: [{ sku: 1 }, { sku: 2 }] } })
  type(control('items[1].sku'), '1,234')
  live.items.splice(0, 1)
  await settle()
  expect(shown()).toBe('1,234')
})

it('pushes a row without writing the others', async () => {
  const onChange = vi.fn()
  const { live } = await setUp(BY_ROWS, { onChange })
  live.items.push({ id: 4, sku: 'd' })
  expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ path: 'items[3]' }))
})

describe('a row that is held on to', () => {
  it.each([
    ['splice', (live) => live.items.splice(0, 1, { sku: '' })],
    ['a new list', (live) => (live.items = [{ sku: '' }])],
  ])('keeps its values when %s replaces it, though it has no id', async (_, replace) => {
    const { live } = await setUp(BY_ROWS, { initial: { items: [{ sku: 'a' }] } })
    const row = live.items[0]
    replace(live)
    expect([row, ...live.items]).toEqual([{ sku: 'a' }, { sku: '' }])
  })

  it.each([
    ['a removal', ({ form }) => form.remove('items', 0), '2x 3c'],
    ['a filter', ({ live }) => (live.items = live.items.filter(({ id }) => id > 1)), '2x 3c'],
    ['a refetch', ({ form }) => form.setInitial({ items: record().items.slice(1) }), '2x 3c'],
  ])('is the same record after %s', async (_, shift, after) => {
    const page = await setUp(BY_ROWS)
    const row = page.live.items[1]
    shift(page)
    await settle()
    row.sku = 'x'
    expect(page.held()).toBe(after)
  })

  it('changes alone once it is removed, and can be put back', async () => {
    const { form, live, held } = await setUp(BY_ROWS)
    const row = live.items[0]
    row.tags = ['new']
    form.remove('items', 0)
    row.sku = 'x'
    row.tags.push('old')
    expect(held()).toBe('2b 3c')
    form.append('items', row)
    expect(form.get('items[2]')).toEqual({ id: 1, sku: 'x', tags: ['new', 'old'] })
  })
})

describe('a part of the payload that is given back', () => {
  it('goes through `field` as what it showed', async () => {
    const { field, live, held } = await setUp('')
    field('items').value = live.items.filter(({ id }) => id > 1)
    expect(held()).toBe('2b 3c')
  })

  it('does not tie two places together', async () => {
    const { form, live, control } = await setUp('<input name="ship.city">', {
      initial: { ship: { city: 'Oslo' } },
    })
    form.set('bill', live.ship)
    form.set('log', { last: live.ship })
    type(control('ship.city'), 'Rome')
    expect(form.getState().payload).toMatchObject({ bill: { city: 'Oslo' }, log: { last: { city: 'Oslo' } } })
  })

  it('may change places with another list', async () => {
    const { form, live } = await setUp('', { initial: { a: [{ n: 1 }], b: [{ n: 2 }] } })
    ;[live.a, live.b] = [live.b, live.a]
    expect(form.getState().payload).toEqual({ a: [{ n: 2 }], b: [{ n: 1 }] })
    expect(live).toEqual({ a: [{ n: 2 }], b: [{ n: 1 }] })
  })
})
