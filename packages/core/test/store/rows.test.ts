import { createFormStore } from 'form-payload-kit'
import { describe, expect, it, onTestFinished } from 'vitest'
import { findAll, mount } from '../mount'
import { live } from './live'
import { leave, settle, type } from './user'

const items = () => [
  { id: 1, title: 'a', size: 's' },
  { id: 2, title: 'b', size: 'l' },
  { id: 3, title: 'c', size: 's' },
]

/** A list that is rendered by key when `render` is called, as a framework does some time after a command. */
async function list(options?) {
  const page = live('', { initial: { items: items() }, ...options })
  const rendered = new Map<number, Element>()

  async function render() {
    const rows = page.form.rows('items')
    for (const [key, element] of rendered) {
      if (rows.some((row) => row.key === key)) continue
      element.remove()
      rendered.delete(key)
    }
    for (const { key, name, index } of rows) {
      const element = rendered.get(key) ?? document.createElement('div')
      element.innerHTML ||= `<input data-key="title">
        <input data-key="size" type="radio" value="s"><input data-key="size" type="radio" value="l">`
      for (const input of findAll(element, 'input')) input.name = `${name}.${input.dataset.key}`
      const occupant = page.element.children[index] ?? null
      if (occupant !== element) page.element.insertBefore(element, occupant)
      rendered.set(key, element)
    }
    await settle()
  }

  await render()
  return {
    ...page,
    render,
    keys: () => page.form.rows('items').map((row) => row.key),
    ids: () => page.payload().items.map((item) => item.id),
    shown: () => findAll(page.element, '[data-key=title], :checked').map((input) => input.value),
  }
}

describe('rows', () => {
  it('gives each row a distinct key, its index and its canonical name', () => {
    const { form } = live('', { initial: { order: { items: ['a', 'b'] } } })
    const rows = form.rows('order[items]')
    expect(rows).toEqual([
      { key: expect.any(Number), index: 0, name: 'order.items[0]' },
      { key: expect.any(Number), index: 1, name: 'order.items[1]' },
    ])
    expect(rows[0].key).not.toBe(rows[1].key)
  })

  it('is empty where there is no list', () => {
    const { form } = live('', { initial: { none: null } })
    expect([form.rows('none'), form.rows('missing')]).toEqual([[], []])
  })

  it('counts rows that only the markup has', () => {
    const { form } = live('<input name="items[0].x"><input name="items[1].x">')
    expect(form.rows('items')).toHaveLength(2)
  })

  it('is not dirty for rows of the markup when it was asked before attach', () => {
    const form = createFormStore()
    form.rows('items')
    onTestFinished(form.attach(mount('<input name="items[0].x">')))
    expect([form.rows('items').length, form.getState().dirty]).toEqual([1, false])
  })

  it('fills the rows as they are rendered, and is not dirty for it', async () => {
    const { shown, state } = await list()
    expect(shown()).toEqual(['a', 's', 'b', 'l', 'c', 's'])
    expect(state()).toMatchObject({ payload: { items: items() }, dirty: false })
  })

  it('gives the same array while the user types', async () => {
    const { form, control } = await list()
    const before = form.rows('items')
    type(control('items[1].title'), 'typed')
    expect(form.rows('items')).toBe(before)
  })

  it('follows a list that is set', async () => {
    const { form, render, shown, payload } = await list()
    const next = [{ id: 9, title: 'z', size: 'l' }]
    form.set('items', next)
    expect(payload()).toEqual({ items: next })
    await render()
    expect([shown(), payload()]).toEqual([['z', 'l'], { items: next }])
  })

  it('follows a shorter list that is written', async () => {
    const { form, render, shown } = await list()
    form.write({ items: [{ title: 'z', size: 'l' }] })
    await render()
    expect(shown()).toEqual(['z', 'l'])
  })
})

const fresh = { id: 4, title: 'd', size: 'l' }

describe.each([
  ['append', (form) => form.append('items', fresh), [1, 2, 3, 4]],
  ['insert', (form) => form.insert('items', 1, fresh), [1, 4, 2, 3]],
  ['remove of the first row', (form) => form.remove('items', 0), [2, 3]],
  ['remove of the last row', (form) => form.remove('items', 2), [1, 2]],
  ['move down', (form) => form.move('items', 0, 2), [2, 3, 1]],
  ['move up', (form) => form.move('items', 1, 0), [2, 1, 3]],
  [
    'several commands in one tick',
    (form) => {
      form.remove('items', 0)
      form.insert('items', 0, fresh)
      form.move('items', 2, 1)
    },
    [4, 3, 2],
  ],
])('%s', (_, command, order) => {
  const expected = order.map((id) => [...items(), fresh][id - 1])

  it('is right before the page has rendered, even when it is read afresh', async () => {
    const { form, state } = await list()
    command(form)
    expect(state().payload).toEqual({ items: expected })
    form.refresh()
    expect(state().payload).toEqual({ items: expected })
    expect(state().dirty).toBe(true)
  })

  it('is right after it, and loses no radio', async () => {
    const { form, render, payload, shown } = await list()
    command(form)
    await render()
    expect(payload()).toEqual({ items: expected })
    expect(shown()).toEqual(expected.flatMap((item) => [item.title, item.size]))
  })

  it("keeps each row's key", async () => {
    const { form, keys, render } = await list()
    const before = keys()
    command(form)
    await render()
    expect(keys().map((key) => before.indexOf(key) + 1 || fresh.id)).toEqual(order)
  })

  it('is undone by reset', async () => {
    const { form, render, state, shown } = await list()
    command(form)
    await render()
    form.reset()
    expect(state().payload).toEqual({ items: items() })
    await render()
    expect(shown()).toEqual(['a', 's', 'b', 'l', 'c', 's'])
    expect(state()).toMatchObject({ payload: { items: items() }, dirty: false })
  })
})

describe('a row', () => {
  it('takes its edits and its touched state along', async () => {
    const { form, control, render, state } = await list()
    type(control('items[0].title'), 'typed')
    leave(control('items[0].title'))
    await settle()
    form.move('items', 0, 2)
    await render()
    expect(state().payload.items[2]).toEqual({ id: 1, title: 'typed', size: 's' })
    expect(state().touched).toEqual({ 'items[2].title': true })
  })

  it('takes its touched state away when it is removed', async () => {
    const { form, control, state } = await list()
    leave(control('items[0].title'))
    leave(control('items[2].title'))
    await settle()
    form.remove('items', 0)
    expect(state().touched).toEqual({ 'items[1].title': true })
  })

  it('can be set at its new place before the page has rendered', async () => {
    const { form, render, shown } = await list()
    form.remove('items', 0)
    form.set('items[0].title', 'set')
    await render()
    expect(shown()).toEqual(['set', 'l', 'c', 's'])
  })

  it('starts from its markup when it is added without a value', async () => {
    const { form, render, payload } = await list()
    form.append('items')
    expect(form.rows('items')).toHaveLength(4)
    await render()
    expect(payload().items[3]).toEqual({ title: '', size: null })
  })

  it('does not inherit from the row that had its place in the baseline', async () => {
    const { form, render, payload } = await list()
    form.remove('items', 2)
    await render()
    form.append('items')
    await render()
    expect(payload().items[2]).toEqual({ title: '', size: null })
  })

  it('stays removed under keepRemoved', async () => {
    const { form, render, ids } = await list({ keepRemoved: true })
    form.remove('items', 1)
    await render()
    expect(ids()).toEqual([1, 3])
  })

  it('takes the keys of its own lists along', () => {
    const { form } = live('', { initial: { groups: [{ tags: ['a'] }, { tags: ['b', 'c'] }] } })
    const keys = form.rows('groups[1].tags').map((row) => row.key)
    form.move('groups', 1, 0)
    expect(form.rows('groups[0].tags')).toEqual([
      { key: keys[0], index: 0, name: 'groups[0].tags[0]' },
      { key: keys[1], index: 1, name: 'groups[0].tags[1]' },
    ])
  })
})

describe('a list', () => {
  it('is started by append', () => {
    const { form, payload } = live('')
    form.append('order.tags', 'a')
    expect(payload()).toEqual({ order: { tags: ['a'] } })
  })

  it('is an empty array when its last row has gone', async () => {
    const { form, render, payload } = await list()
    for (const index of [2, 1, 0]) form.remove('items', index)
    await render()
    expect(payload()).toEqual({ items: [] })
  })

  it('is clean when a move is undone', async () => {
    const { form, render, state } = await list()
    form.move('items', 0, 2)
    await render()
    form.move('items', 2, 0)
    await render()
    expect(state().dirty).toBe(false)
  })

  it('gets its rows back from a reset button', async () => {
    const { form, element, render, ids } = await list()
    form.remove('items', 0)
    await render()
    element.reset()
    await settle()
    expect(ids()).toEqual([1, 2, 3])
  })

  it('keeps an added row through a refetch', async () => {
    const { form, render, ids } = await list()
    form.append('items', fresh)
    await render()
    form.setInitial({ items: items() })
    await render()
    expect(ids()).toEqual([1, 2, 3, 4])
  })

  it('is right when the page keys its rows by position', async () => {
    const { form, control, element, payload } = live(
      '<input name="tags[0]"><input name="tags[1]"><input name="tags[2]">',
      { initial: { tags: ['a', 'b', 'c'] } },
    )
    form.remove('tags', 0)
    control('tags[2]').remove()
    await settle()
    expect(payload()).toEqual({ tags: ['b', 'c'] })
    expect(findAll(element, 'input').map((input) => input.value)).toEqual(['b', 'c'])
  })
})
