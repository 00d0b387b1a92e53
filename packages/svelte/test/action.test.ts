import { createFormStore } from 'form-payload-kit'
import { flushSync } from 'svelte'
import { get, writable } from 'svelte/store'
import { describe, expect, it, vi } from 'vitest'
import { find, findAll } from '../../core/test/mount'
import { pick, settle, type } from '../../core/test/store/user'
import { isBefore } from '../../../test/versions/pinned'
import BoundForm from './components/BoundForm.svelte'
import StateForm from './components/StateForm.svelte'
import TargetForm from './components/TargetForm.svelte'
import { render } from './render'

describe('use:formPayload with a store', () => {
  it('attaches until the form is destroyed, and keeps the state', async () => {
    const target = createFormStore()
    const { control, unmount } = await render(TargetForm, { target })
    const input = control('a.b')
    type(input, 'x')
    unmount()
    type(input, 'later')
    await settle()
    expect(target.getState().payload).toEqual({ a: { b: 'x' } })
  })

  it('moves to another store, which shows its own record', async () => {
    const [first, second] = ['x', 'y'].map((b) => createFormStore({ initial: { a: { b } } }))
    const { control, rerender } = await render(TargetForm, { target: first })
    await rerender({ target: second })
    expect(control('a.b').value).toBe('y')
    type(control('a.b'), 'typed')
    expect([first.get('a.b'), second.get('a.b')]).toEqual(['x', 'typed'])
  })
})

describe('use:formPayload with $state', () => {
  it('binds both ways', async () => {
    const { page, control, exports } = await render(StateForm)
    expect(control('note').value).toBe('x')
    type(control('note'), 'typed')
    await settle()
    expect(find(page, 'p').textContent).toBe('typed')
    exports.current().items[0].title = 'assigned'
    await settle()
    expect(control('items[0].title').value).toBe('assigned')
    expect(exports.current()).toMatchObject({ id: 1, note: 'typed' })
  })

  it('follows when the object is replaced', async () => {
    const { control, exports } = await render(StateForm)
    const first = exports.current()
    exports.replace({ id: 2, note: 'y', items: [] })
    await settle()
    expect(control('note').value).toBe('y')
    type(control('note'), 'typed')
    await settle()
    expect(exports.current()).toEqual({ id: 2, note: 'typed', items: [] })
    expect([first.note, first.items.length]).toEqual(['x', 3])
  })

  it('lets the object win when {#each} renumbers rows', async () => {
    const { page, exports } = await render(StateForm)
    const { items } = exports.current()
    items.shift()
    items.reverse()
    items.push({ id: 4, title: 'd', size: 'l' })
    await settle()
    const expected = ['c', 's', 'b', 'l', 'd', 'l']
    expect(findAll(page, '[type=text], :checked').map((input) => input.value)).toEqual(expected)
    expect(items.flatMap((item) => [item.title, item.size])).toEqual(expected)
  })
})

describe('use:formPayload with a writable store', () => {
  it('binds both ways, and tells its subscribers', async () => {
    const target = writable({ id: 1, a: { b: 'x' } })
    const { control } = await render(TargetForm, { target })
    expect(control('a.b').value).toBe('x')
    const seen = []
    target.subscribe((value) => seen.push(value.a.b))
    type(control('a.b'), 'typed')
    await settle()
    expect([seen, get(target)]).toEqual([['x', 'typed'], { id: 1, a: { b: 'typed' } }])
    target.set({ id: 2, a: { b: 'replaced' } })
    await settle()
    expect(control('a.b').value).toBe('replaced')
    target.update((value) => ((value.a.b = 'in place'), value))
    await settle()
    expect(control('a.b').value).toBe('in place')
  })

  it('tells them of the fields that it adds', async () => {
    const target = writable({})
    const seen = []
    target.subscribe((value) => seen.push(JSON.stringify(value)))
    await render(TargetForm, { target })
    expect(seen.at(-1)).toBe('{"a":{"b":""}}')
  })

  it('lets go when the form is destroyed', async () => {
    const stopped = vi.fn()
    const { unmount } = await render(TargetForm, { target: writable({}, () => stopped) })
    stopped.mockClear()
    unmount()
    expect(stopped).toHaveBeenCalledOnce()
  })
})

describe('use:formPayload with a function', () => {
  it('gives it the first payload and each new one', async () => {
    const target = vi.fn()
    const { control } = await render(TargetForm, { target })
    type(control('a.b'), 'x')
    await settle()
    expect(target.mock.calls).toEqual([[{ a: { b: '' } }], [{ a: { b: 'x' } }]])
  })

  it('moves to another function', async () => {
    const [first, second] = [vi.fn(), vi.fn()]
    const { control, rerender } = await render(TargetForm, { target: first })
    await rerender({ target: second })
    type(control('a.b'), 'x')
    await settle()
    expect(first).toHaveBeenCalledOnce()
    expect(second).toHaveBeenLastCalledWith({ a: { b: 'x' } })
  })
})

it('use:formPayload waits for a target that is not there yet', async () => {
  const { control, rerender } = await render(TargetForm, { target: undefined })
  await rerender({ target: { a: { b: 'x' } } })
  expect(control('a.b').value).toBe('x')
})

describe.skipIf(isBefore('svelte', '5.29.0'))('{@attach form.attach}', () => {
  const renderAttached = async (props: object) =>
    render((await import('./components/AttachedForm.svelte')).default, props)

  it('attaches until the form is destroyed', async () => {
    const { api, page, control, unmount } = await renderAttached({ options: { initial: { a: 'x' } } })
    const input = control('a')
    expect(input.value).toBe('x')
    type(input, 'typed')
    await settle()
    expect(find(page, 'p').textContent).toBe('typed')
    unmount()
    type(input, 'later')
    expect(api.form.get('a')).toBe('typed')
  })

  it('follows an {#if} that removes the input being edited', async () => {
    const { api, exports, control } = await renderAttached({ options: { initial: { b: 'x' } } })
    control('b').focus()
    type(control('b'), 'typed')
    flushSync(exports.toggle)
    await settle()
    expect(get(api.payload)).toEqual({ a: '' })
    exports.toggle()
    await settle()
    expect(control('b').value).toBe('x')
  })
})

describe('a bind: inside the form', () => {
  const edited = { text: 'x', size: 'l', ids: [1] }

  it('gives the form its first values, which are no edit', async () => {
    const { api } = await render(BoundForm)
    expect(api.form.getState()).toMatchObject({ payload: { text: '', size: 'm', ids: [] }, dirty: false })
  })

  it('gets the edits', async () => {
    const { api, exports, control } = await render(BoundForm)
    type(control('text'), 'x')
    pick(control('size'), 2)
    control('ids[]').click()
    await settle()
    expect([exports.model, get(api.payload)]).toEqual([edited, edited])
  })

  it('gets what the store writes', async () => {
    const { api, exports } = await render(BoundForm)
    api.form.write(edited)
    await settle()
    expect([exports.model, get(api.payload)]).toEqual([edited, edited])
  })
})
