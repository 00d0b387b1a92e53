import { createFormStore } from 'form-payload-kit'
import { useFormPayload } from 'form-payload-kit/vue'
import { describe, expect, it, vi } from 'vitest'
import { effectScope, isReactive, isRef, nextTick, reactive, ref, watch } from 'vue'
import { find, findAll } from '../../core/test/mount'
import { leave, settle, type } from '../../core/test/store/user'
import OrderForm from './components/OrderForm.vue'
import { render, renderTemplate } from './render'

describe('useFormPayload', () => {
  it('fills the form from `initial`, and renders what is typed', async () => {
    const { page, control } = render(OrderForm)
    const button = find(page, 'button')
    expect(control('customer.name').value).toBe('Ada')
    expect([button.textContent, button.disabled]).toEqual(['Save 1 for Ada', true])
    type(control('customer.name'), 'Bo')
    await nextTick()
    expect([button.textContent, button.disabled]).toEqual(['Save 1 for Bo', false])
  })

  it('has a ref for each key of the state', async () => {
    const { api, control } = renderTemplate(
      '<form v-form-payload="form"><input name="a"></form>',
      useFormPayload,
    )
    type(control('a'), 'x')
    leave(control('a'))
    await settle()
    for (const [key, value] of Object.entries(api.form.getState())) {
      expect(isRef(api[key]), key).toBe(true)
      expect(api[key].value, key).toEqual(value)
    }
    expect(api.touched.value).toEqual({ a: true })
  })

  it('takes a store that was made elsewhere, and leaves it usable', async () => {
    const store = createFormStore({ initial: { a: 'x' } })
    const { api, page, unmount } = renderTemplate('{{ payload.a }}', () => useFormPayload(store))
    expect(api.form).toBe(store)
    store.set('a', 'y')
    await nextTick()
    expect(page.textContent).toBe('y')
    unmount()
    store.set('a', 'z')
    expect(store.get('a')).toBe('z')
  })

  it('stops following with its scope', () => {
    const initial = ref({ a: 'x' })
    const scope = effectScope()
    const { form, payload } = scope.run(() => useFormPayload({ initial }))
    expect(payload.value.a).toBe('x')
    scope.stop()
    form.set('a', 'y')
    expect(payload.value.a).toBe('x')
  })

  it('works outside a component, without a warning', () => {
    const warn = vi.spyOn(console, 'warn')
    const { form, payload } = useFormPayload({ initial: { a: 'x' } })
    form.set('a', 'y')
    expect(payload.value).toEqual({ a: 'y' })
    expect(warn).not.toHaveBeenCalled()
    warn.mockRestore()
  })

  it('follows fields that a child component adds and removes', async () => {
    const open = ref(false)
    const Extra = { template: '<input v-if="open" name="b">', setup: () => ({ open }) }
    const { api, control } = renderTemplate(
      '<form v-form-payload="form"><input name="a"><Extra /></form>',
      () => useFormPayload({ initial: { b: 'x' } }),
      { Extra },
    )
    open.value = true
    await settle()
    expect(control('b').value).toBe('x')
    open.value = false
    await settle()
    expect(api.payload.value).toEqual({ a: '' })
  })
})

describe('payload', () => {
  it('is one reactive object, which a deep watcher follows', async () => {
    const { api, control } = render(OrderForm)
    const object = api.payload.value
    const seen = vi.fn()
    watch(api.payload, (payload) => seen(payload.qty), { deep: true })
    type(control('qty'), '2')
    await nextTick()
    expect(api.payload.value).toBe(object)
    expect(isReactive(object)).toBe(true)
    expect(seen.mock.calls).toEqual([[2]])
  })

  it('writes an assignment to a path, at once, without changing a snapshot', () => {
    const { api, control } = render(OrderForm)
    const before = api.form.getState().payload
    api.payload.value.customer.name = 'Bo'
    expect(api.form.get('customer.name')).toBe('Bo')
    expect(control('customer.name').value).toBe('Bo')
    expect(api.changed.value).toEqual(['customer.name'])
    expect(before.customer.name).toBe('Ada')
  })

  it('writes an assignment to the whole', () => {
    const { api, control } = render(OrderForm)
    const next = { id: 8, customer: { name: 'Bo' }, qty: 2, tags: ['b'] }
    api.payload.value = next
    expect([control('customer.name').value, control('qty').value]).toEqual(['Bo', '2'])
    expect(api.payload.value).toEqual(next)
    type(control('customer.name'), 'Cy')
    expect(next.customer.name).toBe('Bo')
  })

  it('takes a spread of itself', () => {
    const { api, control } = render(OrderForm)
    api.payload.value = { ...api.payload.value, qty: 2 }
    type(control('customer.name'), 'Bo')
    const { payload } = api.form.getState()
    expect(structuredClone(payload)).toEqual({ id: 7, customer: { name: 'Bo' }, qty: 2, tags: ['a'] })
  })

  it('writes what array methods do', async () => {
    const { api, page } = render(OrderForm)
    const ticked = () => findAll(page, ':checked').map((box) => box.value)
    api.payload.value.tags.push('b')
    await nextTick()
    expect(ticked()).toEqual(['a', 'b'])
    api.payload.value.tags.splice(0, 1)
    await nextTick()
    expect([ticked(), api.form.get('tags')]).toEqual([['b'], ['b']])
  })

  it('writes a new key and a deleted one', async () => {
    const { api } = render(OrderForm)
    api.payload.value.note = 'x'
    delete api.payload.value.id
    await nextTick()
    expect(api.form.getState().payload).toEqual({ note: 'x', customer: { name: 'Ada' }, qty: 1, tags: ['a'] })
  })

  it('serves v-model on an unnamed control', async () => {
    const { page, control } = renderTemplate(
      '<form v-form-payload="form"><input name="a"><input id="twin" v-model="payload.a"></form>',
      () => useFormPayload({ initial: { a: 'x' } }),
    )
    type(find(page, '#twin'), 'y')
    await nextTick()
    expect(control('a').value).toBe('y')
    type(control('a'), 'z')
    await nextTick()
    expect(find(page, '#twin').value).toBe('z')
  })
})

describe('field', () => {
  it('reads and writes one path', () => {
    const { api, control } = renderTemplate(
      '<form v-form-payload="form"><input name="a.b"></form>',
      useFormPayload,
    )
    const field = api.field('a[b]')
    type(control('a.b'), 'x')
    expect(field.value).toBe('x')
    field.value = 'y'
    expect([field.value, control('a.b').value]).toEqual(['y', 'y'])
  })

  it('binds a component that has no native control', async () => {
    const { api, page } = renderTemplate(
      '<form v-form-payload="form"><StarRating v-model="stars" /></form>',
      () => {
        const api = useFormPayload({ initial: { review: { stars: 1 } } })
        return { ...api, stars: api.field('review.stars') }
      },
    )
    find(page, 'button').click()
    await nextTick()
    expect([page.textContent, api.form.get('review.stars'), api.dirty.value]).toEqual(['2 stars', 2, true])
    api.form.reset()
    await nextTick()
    expect(page.textContent).toBe('1 stars')
  })
})

describe.each([
  ['a ref', (record) => record],
  ['a getter', (record) => () => record.value],
])('`initial` as %s', (_, wrap) => {
  function renderRecord(record) {
    return renderTemplate('<form v-form-payload="form"><input name="a"><input name="b"></form>', () =>
      useFormPayload({ initial: wrap(record) }),
    )
  }

  it('fills the form when the record arrives', async () => {
    const record = ref()
    const { api, control } = renderRecord(record)
    record.value = { a: 'a1', b: 'b1' }
    await settle()
    expect([control('a').value, api.dirty.value]).toEqual(['a1', false])
  })

  it('spares edits on a refetch, and is never mutated', async () => {
    const record = ref({ a: 'a1', b: 'b1' })
    const { api, control } = renderRecord(record)
    type(control('a'), 'typed')
    expect(record.value.a).toBe('a1')
    record.value = { a: 'a2', b: 'b2' }
    await settle()
    expect(api.payload.value).toEqual({ a: 'typed', b: 'b2' })
  })

  it('follows a change inside the record', async () => {
    const record = ref({ a: 'a1', b: 'b1' })
    const { control } = renderRecord(record)
    record.value.b = 'b2'
    await settle()
    expect(control('b').value).toBe('b2')
  })
})

it('leaves no proxy in the snapshots when `initial` is reactive', () => {
  const { form } = useFormPayload({ initial: reactive({ to: { city: 'Oslo' }, tags: ['a'] }) })
  expect(structuredClone(form.getState().payload)).toEqual({ to: { city: 'Oslo' }, tags: ['a'] })
})
