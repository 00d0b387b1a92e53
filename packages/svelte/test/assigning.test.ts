import { createFormPayload } from 'form-payload-kit/svelte'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { findAll, mount } from '../../core/test/mount'
import { named, settle } from '../../core/test/store/user'
import KeyedById from './components/KeyedById.svelte'
import { render } from './render'

/** `assign` changes the payload in place and sets it, as `$payload.a = 1` does. */
function setUp(markup: string, options: Parameters<typeof createFormPayload<any>>[0]) {
  const element = mount(markup)
  const { form, payload } = createFormPayload<any>(options)
  onTestFinished(form.attach(element))
  const assign = (values: object) => payload.update((lent) => Object.assign(lent, values))
  return { element, form, assign }
}

it('leaves a disabled field alone when another is assigned', () => {
  const { element, assign } = setUp('<input name="a"><input name="b"><input name="locked" disabled>', {
    initial: { locked: 'held' },
    disabled: false,
  })
  assign({ a: 'one', b: 'two' })
  expect(['a', 'b', 'locked'].map((name) => named(element, name).value)).toEqual(['one', 'two', 'held'])
})

it('drops a field that the assignment takes off the page', async () => {
  const { element, form, assign } = setUp('<input name="kind"><input name="vat">', {
    initial: { kind: 'firm', vat: '123' },
  })
  assign({ kind: 'person' })
  named(element, 'vat').remove()
  await settle()
  expect(form.getState().payload).toEqual({ kind: 'person' })
})

it('tells `onChange` which path was assigned', () => {
  const onChange = vi.fn()
  const { assign } = setUp('<input name="a.b"><input name="c">', { onChange })
  assign({ a: { b: 'new' } })
  expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ path: 'a.b', value: 'new' }))
})

it('takes a fresh copy of a row for an edit, which leaves its disabled cell alone', () => {
  const { element, form, assign } = setUp(
    '<input name="items[0].sku"><input name="items[0].price" disabled>',
    {
      initial: { items: [{ id: 1, sku: 'a', price: '5' }] },
      disabled: false,
    },
  )
  assign({ items: [{ ...form.get('items[0]'), sku: 'x' }] })
  expect(findAll(element, 'input').map((input) => input.value)).toEqual(['x', '5'])
})

it('changes one row of a list that was filled with one object', () => {
  const { form, payload } = createFormPayload<any>({ initial: { items: Array(2).fill({ sku: '' }) } })
  payload.update((lent) => ((lent.items[0].sku = 'x'), lent))
  expect(form.get('items')).toEqual([{ sku: 'x' }, { sku: '' }])
})

it('swaps two rows of a list that the page keys by their own data', async () => {
  const { api, exports, page } = await render(KeyedById)
  exports.swapEnds()
  await settle()
  expect(api.form.get('items')).toEqual(['c', 'b', 'a'].map((sku) => ({ ref: sku, sku })))
  expect(findAll(page, 'input').map((input) => input.value)).toEqual(['c', 'b', 'a'])
})

describe('a change in place to an object that was given to `$field`', () => {
  /** `change` does what `$to.city = …` does: it alters the last value heard of, and sets that. */
  function bound(markup = '', options = {}) {
    const onChange = vi.fn()
    const { element, form } = setUp(markup, { onChange, ...options })
    const to = createFormPayload(form).field('to')
    const heard: any[] = []
    onTestFinished(to.subscribe((value) => heard.push(value)))
    function change(alter: (value: any) => unknown) {
      const value = heard.at(-1)
      const count = heard.length
      alter(value)
      to.set(value)
      return heard.slice(count).at(-1)
    }
    return { element, form, to, heard, change, onChange }
  }

  it('is heard of, each time', () => {
    const { form, to, heard, change, onChange } = bound()
    const given = { city: 'Oslo' }
    to.set(given)
    expect(heard.at(-1)).toBe(given)
    for (const city of ['Rome', 'Bern']) {
      expect(change((value) => (value.city = city))).toEqual({ city })
      expect(form.getState().payload).toEqual({ to: { city } })
      expect(onChange).toHaveBeenLastCalledWith(expect.objectContaining({ path: 'to.city', value: city }))
    }
  })

  it('is heard of inside a list, whose other objects stay', () => {
    const { form, to, change } = bound()
    const other = { city: 'Bern' }
    to.set([{ city: 'Oslo' }, other])
    expect(change((value) => (value[0].city = 'Rome'))).toEqual([{ city: 'Rome' }, other])
    expect(form.get('to[1]')).toBe(other)
  })

  it.each([
    ['an equal object was given', {}, ({ to }) => to.set({ city: 'Oslo' })],
    ['an assignment that changed nothing', {}, ({ change }) => change((value) => (value.city = 'Oslo'))],
    ['nothing else, under `disabled: false`', { disabled: false }, () => {}],
  ])('is heard of after %s', (_, options, between) => {
    const page = bound('', options)
    page.to.set({ city: 'Oslo' })
    between(page)
    expect(page.change((value) => (value.city = 'Rome'))).toEqual({ city: 'Rome' })
  })

  it.each([
    ['cleared', ({ to }) => to.set(null)],
    ['reset', ({ form }) => form.reset()],
  ])('is not mistaken for picking it again once the field is %s', (_, empty) => {
    const page = bound()
    const given = { city: 'Oslo' }
    page.to.set(given)
    empty(page)
    page.to.set(given)
    expect(page.form.get('to')).toBe(given)
    expect(page.heard.at(-1)).toBe(given)
  })

  it('reaches the control that shows it', () => {
    const { element, to, change } = bound('<textarea name="to" data-type="json"></textarea>')
    to.set({ city: 'Oslo' })
    change((value) => (value.city = 'Rome'))
    expect(named(element, 'to').value).toBe('{"city":"Rome"}')
  })
})
