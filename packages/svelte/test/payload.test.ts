import { createFormStore } from 'form-payload-kit'
import { createFormPayload } from 'form-payload-kit/svelte'
import { tick } from 'svelte'
import { get, writable } from 'svelte/store'
import { describe, expect, it } from 'vitest'
import { find, findAll } from '../../core/test/mount'
import { leave, settle, type } from '../../core/test/store/user'
import OptionsForm from './components/OptionsForm.svelte'
import OrderForm from './components/OrderForm.svelte'
import RecordForm from './components/RecordForm.svelte'
import { render } from './render'

describe('createFormPayload', () => {
  it('fills the form from `initial`, and renders what is typed', async () => {
    const { page, control } = await render(OrderForm)
    const button = find(page, 'button')
    expect(control('customer.name').value).toBe('Ada')
    expect([button.textContent, button.disabled]).toEqual(['Save 1 for Ada', true])
    type(control('customer.name'), 'Bo')
    await settle()
    expect([button.textContent, button.disabled]).toEqual(['Save 1 for Bo', false])
  })

  it('has a store for each key of the state', async () => {
    const { api, control } = await render(OrderForm)
    type(control('qty'), '2')
    leave(control('qty'))
    await settle()
    for (const [key, value] of Object.entries(api.form.getState())) expect(get(api[key]), key).toEqual(value)
    expect(get(api.touched)).toEqual({ qty: true })
  })

  it('takes a store that was made elsewhere, outside a component too', () => {
    const store = createFormStore({ initial: { a: 'x' } })
    const { form, payload } = createFormPayload(store)
    store.set('a', 'y')
    expect(form).toBe(store)
    expect(get(payload)).toEqual({ a: 'y' })
  })
})

describe('payload', () => {
  it('writes an assignment to a path, without changing a snapshot or the baseline', async () => {
    const { api, exports, page, control } = await render(OrderForm)
    const before = api.form.getState().payload
    exports.rename('Bo')
    expect(control('customer.name').value).toBe('Bo')
    expect(get(api.changed)).toEqual(['customer.name'])
    expect(before.customer.name).toBe('Ada')
    await tick()
    expect(find(page, 'button').textContent).toBe('Save 1 for Bo')
    api.form.reset()
    await tick()
    expect(find(page, 'button').textContent).toBe('Save 1 for Ada')
  })

  it('writes one assignment after another', async () => {
    const { api, exports, control } = await render(OrderForm)
    exports.rename('Bo')
    type(control('qty'), '2')
    exports.rename('Cy')
    expect(api.form.getState().payload).toMatchObject({ customer: { name: 'Cy' }, qty: 2 })
  })

  it('writes an assignment to the whole', async () => {
    const { api, control } = await render(OrderForm)
    const next = { id: 8, customer: { name: 'Bo' }, qty: 2, tags: ['b'] }
    api.payload.set(next)
    expect([control('customer.name').value, control('qty').value]).toEqual(['Bo', '2'])
    expect(get(api.payload)).toEqual(next)
    type(control('customer.name'), 'Cy')
    expect(next.customer.name).toBe('Bo')
  })

  it('writes what `update` changes in place', async () => {
    const { api, page } = await render(OrderForm)
    api.payload.update((payload) => {
      payload.tags.push('b')
      delete payload.id
      return payload
    })
    expect(findAll(page, ':checked').map((box) => box.value)).toEqual(['a', 'b'])
    expect(api.form.getState().payload).toEqual({ customer: { name: 'Ada' }, qty: 1, tags: ['a', 'b'] })
  })

  it('serves bind:value on an unnamed control', async () => {
    const { page, control } = await render(OrderForm)
    type(find(page, '#bound-name'), 'Bo')
    await settle()
    expect(control('customer.name').value).toBe('Bo')
    type(control('customer.name'), 'Cy')
    await settle()
    expect(find(page, '#bound-name').value).toBe('Cy')
  })
})

describe('field', () => {
  it('reads and writes one path', async () => {
    const { api, control } = await render(OrderForm)
    const field = api.field('customer[name]')
    type(control('customer.name'), 'Bo')
    expect(get(field)).toBe('Bo')
    field.update((name) => `${name}dil`)
    expect([get(field), control('customer.name').value]).toEqual(['Bodil', 'Bodil'])
  })

  it('serves bind:value', async () => {
    const { api, page, control } = await render(OrderForm)
    type(find(page, '#bound-qty'), '2')
    await settle()
    expect([api.form.get('qty'), control('qty').value]).toEqual([2, '2'])
    api.form.reset()
    await settle()
    expect(find(page, '#bound-qty').value).toBe('1')
  })

  it('writes a branch that was changed in place, as `$customer.name = x` does', async () => {
    const { api, control } = await render(OrderForm)
    const before = api.form.getState().payload
    api.field('customer').update((customer) => Object.assign(customer, { name: 'Bo' }))
    expect([control('customer.name').value, get(api.dirty)]).toEqual(['Bo', true])
    expect(before.customer.name).toBe('Ada')
  })
})

describe('`initial` as a store', () => {
  it('fills the form when the record arrives, and spares edits on a refetch', async () => {
    const initial = writable()
    const { api, control } = await render(OptionsForm, { options: { initial } })
    initial.set({ a: 'a1', b: 'b1' })
    expect([control('a').value, get(api.dirty)]).toEqual(['a1', false])
    type(control('a'), 'typed')
    expect(get(initial).a).toBe('a1')
    initial.set({ a: 'a2', b: 'b2' })
    expect(get(api.payload)).toEqual({ a: 'typed', b: 'b2' })
  })

  it('is let go when the component is destroyed', async () => {
    let subscribed = false
    const initial = writable({ a: 'x' }, () => {
      subscribed = true
      return () => (subscribed = false)
    })
    const { unmount } = await render(OptionsForm, { options: { initial } })
    expect(subscribed).toBe(true)
    unmount()
    await settle()
    expect(subscribed).toBe(false)
  })

  it('works outside a component', () => {
    const initial = writable({ a: 'x' })
    const { form } = createFormPayload({ initial })
    initial.set({ a: 'y' })
    expect(form.get('a')).toBe('y')
  })
})

describe('`initial` as a getter', () => {
  it('fills the form when the record arrives, and spares edits on a refetch', async () => {
    const { api, exports, control } = await render(RecordForm)
    exports.load({ a: 'a1', b: 'b1' })
    await settle()
    expect([control('a').value, get(api.dirty)]).toEqual(['a1', false])
    type(control('a'), 'typed')
    expect(exports.current().a).toBe('a1')
    exports.load({ a: 'a2', b: 'b2' })
    await settle()
    expect(structuredClone(api.form.getState().payload)).toEqual({ a: 'typed', b: 'b2' })
  })

  it('follows a change inside the record', async () => {
    const { exports, control } = await render(RecordForm)
    exports.load({ a: 'a1', b: 'b1' })
    await settle()
    exports.current().b = 'b2'
    await settle()
    expect(control('b').value).toBe('b2')
  })
})
