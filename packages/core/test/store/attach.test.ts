import { createFormStore, setValue } from 'form-payload-kit'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { errorFrom, find, mount, mountPage } from '../mount'
import { live, recordStates } from './live'
import { leave, named, settle, type } from './user'

describe('attach', () => {
  it('writes what was set before it', () => {
    const form = createFormStore({ initial: { a: 'x', b: 'y' } })
    form.set('a', 'set')
    const element = mount('<input name="a"><input name="b">')
    onTestFinished(form.attach(element))
    expect([named(element, 'a').value, named(element, 'b').value]).toEqual(['set', 'y'])
    expect(form.getState().changed).toEqual(['a'])
  })

  it.each([
    ['an element that is no form', () => mountPage('')],
    ['a shadow root', () => mountPage('').attachShadow({ mode: 'open' })],
    ['a form in a shadow root', () => mountPage('').attachShadow({ mode: 'open' }).appendChild(mount(''))],
    ['a form that is not on the page', () => document.createElement('form')],
    [
      'a form in an iframe',
      () => find(mountPage('<iframe>'), 'iframe').contentDocument.body.appendChild(mount('')),
    ],
  ])('follows %s', async (_, create) => {
    const root = create()
    root.innerHTML = '<input name="a">'
    const form = createFormStore()
    onTestFinished(form.attach(root))
    type(named(root, 'a'), 'x')
    expect(form.getState().payload).toEqual({ a: 'x' })
    named(root, 'a').insertAdjacentHTML('afterend', '<input name="b">')
    await settle()
    expect(form.getState().payload).toEqual({ a: 'x', b: '' })
  })

  it('follows a form that is put on the page afterwards', () => {
    const element = document.createElement('form')
    element.innerHTML = '<input name="a">'
    const form = createFormStore()
    onTestFinished(form.attach(element))
    mountPage('').append(element)
    type(named(element, 'a'), 'x')
    expect(form.getState().payload).toEqual({ a: 'x' })
  })

  it('follows the reset of the form around its root', async () => {
    const element = mount('<div><input name="a"></div>')
    const form = createFormStore({ initial: { a: 'x' } })
    onTestFinished(form.attach(find(element, 'div')))
    type(named(element, 'a'), 'typed')
    element.reset()
    await settle()
    expect([form.get('a'), named(element, 'a').value]).toEqual(['x', 'x'])
  })

  it('is not misled by controls that are named after members of the form', () => {
    const names = ['elements', 'reset', 'addEventListener', 'ownerDocument', 'getRootNode', 'contains']
    const element = mount(names.map((name) => `<input name="${name}">`).join(''))
    const form = createFormStore()
    onTestFinished(form.attach(element))
    type(named(element, 'reset'), 'x')
    expect(form.get('reset')).toBe('x')
    form.reset()
    expect(form.getState().payload).toEqual(Object.fromEntries(names.map((name) => [name, ''])))
  })

  it('refuses what is no element, and stays usable', () => {
    const { form, control, payload } = live('<input name="a">')
    expect(errorFrom(() => form.attach(null)).code).toBe('bad-source')
    type(control('a'), 'x')
    form.refresh()
    expect(payload()).toEqual({ a: 'x' })
  })

  it('lets two stores share a form', () => {
    const { form, element } = live('<input name="a">')
    const other = createFormStore()
    onTestFinished(other.attach(element))
    form.set('a', 'x')
    expect(other.get('a')).toBe('x')
  })
})

describe('several roots', () => {
  function twoRoots(options?) {
    const page = live('<input name="to.city">', { initial: { to: { zip: '1' } }, ...options })
    const second = mount('<input name="to.zip">')
    const detachSecond = page.form.attach(second)
    onTestFinished(detachSecond)
    return { ...page, second, detachSecond }
  }

  it('merge into one payload', () => {
    const { control, second, payload } = twoRoots()
    expect(named(second, 'to.zip').value).toBe('1')
    type(control('to.city'), 'Oslo')
    type(named(second, 'to.zip'), '2')
    expect(payload()).toEqual({ to: { city: 'Oslo', zip: '2' } })
  })

  it('lose the fields of one that is detached', async () => {
    const { detachSecond, control, payload } = twoRoots()
    detachSecond()
    type(control('to.city'), 'Oslo')
    await settle()
    expect(payload()).toEqual({ to: { city: 'Oslo' } })
  })

  it('keep them under keepRemoved', async () => {
    const { detachSecond, second, payload } = twoRoots({ keepRemoved: true })
    type(named(second, 'to.zip'), '2')
    detachSecond()
    await settle()
    expect(payload()).toEqual({ to: { city: '', zip: '2' } })
  })

  it('count a control once when one is inside the other', () => {
    const onChange = vi.fn()
    const { form, element, control, payload } = live('<div><input name="a"></div>', { onChange })
    onTestFinished(form.attach(find(element, 'div')))
    type(control('a'), 'x')
    expect(payload()).toEqual({ a: 'x' })
    expect(onChange).toHaveBeenCalledOnce()
  })
})

describe('detach', () => {
  it('leaves the state as it was, whatever then happens to the page', async () => {
    const { form, element, control, add, detach, payload } = live(
      '<input name="a"><input name="h" type="hidden">',
    )
    type(control('a'), 'typed')
    add('<input name="pending">')
    detach()
    const states = recordStates(form)
    type(control('a'), 'later')
    leave(control('a'))
    setValue(control('h'), 1)
    element.reset()
    window.dispatchEvent(new Event('pageshow'))
    await settle()
    expect(states).toEqual([])
    expect(payload()).toMatchObject({ a: 'typed', h: '' })
  })

  it('keeps the payload when the framework has emptied the form first', async () => {
    const { element, detach, payload } = live('<input name="a" value="x">')
    element.replaceChildren()
    element.remove()
    detach()
    await settle()
    expect(payload()).toEqual({ a: 'x' })
  })

  it('stops writing to the page', () => {
    const { form, control, detach } = live('<input name="a">')
    detach()
    form.set('a', 'x')
    expect([form.get('a'), control('a').value]).toEqual(['x', ''])
  })

  it.each([
    [false, 'x'],
    [true, 'typed'],
  ])('treats the next form as controls that return (keepRemoved: %s)', (keepRemoved, a) => {
    const { form, control, detach, state } = live('<input name="a">', { initial: { a: 'x' }, keepRemoved })
    type(control('a'), 'typed')
    detach()
    const next = mount('<input name="a">')
    onTestFinished(form.attach(next))
    expect(named(next, 'a').value).toBe(a)
    expect(state()).toMatchObject({ payload: { a }, dirty: keepRemoved })
  })

  it('carries on in the same form, with what was typed or set meanwhile', () => {
    const { form, element, control, detach, payload } = live(
      '<input name="a"><input name="b"><input name="c">',
    )
    for (const name of ['a', 'b', 'c']) type(control(name), 'before')
    detach()
    form.set('b', 'set')
    type(control('c'), 'typed')
    onTestFinished(form.attach(element))
    expect(payload()).toEqual({ a: 'before', b: 'set', c: 'typed' })
  })

  it("does not leak one store's record into the next", () => {
    const { element, detach } = live(
      '<input name="a"><input name="b" value="default"><select name="c"><option>s<option>l</select>',
      { initial: { a: 'a1', b: 'b1', c: 'l' } },
    )
    detach()
    const next = createFormStore({ initial: { a: 'a2' } })
    onTestFinished(next.attach(element))
    expect(next.getState()).toMatchObject({ payload: { a: 'a2', b: 'default', c: 's' }, dirty: false })
  })

  it('leaves the page as it is for a next store that has no record', () => {
    const { element, control, detach } = live('<input name="a">')
    type(control('a'), 'typed')
    detach()
    const next = createFormStore()
    onTestFinished(next.attach(element))
    expect(next.get('a')).toBe('typed')
  })

  it('does nothing the second time', () => {
    const { form, element, control, detach, payload } = live('<input name="a">')
    detach()
    onTestFinished(form.attach(element))
    detach()
    type(control('a'), 'x')
    expect(payload()).toEqual({ a: 'x' })
  })

  it('leaves no listener or observer behind', () => {
    const element = mount('<input name="a">')
    // jsdom's selector engine adds listeners of its own on first use.
    named(element, 'a').matches(':disabled')
    onTestFinished(() => vi.restoreAllMocks())
    const added = vi.spyOn(EventTarget.prototype, 'addEventListener').mock
    const removed = vi.spyOn(EventTarget.prototype, 'removeEventListener').mock
    const observed = vi.spyOn(MutationObserver.prototype, 'observe').mock
    const disconnected = vi.spyOn(MutationObserver.prototype, 'disconnect').mock

    createFormStore().attach(element)()

    const captures = (options) => Boolean(options?.capture ?? options === true)
    const listeners = ({ calls, contexts }) =>
      calls
        .map(([name, listener, options], i) => [
          contexts[i],
          name,
          listener,
          captures(options),
          options?.signal,
        ])
        .filter((entry) => !entry.pop()?.aborted)
    const gone = listeners(removed)
    const left = listeners(added).filter((a) => !gone.some((b) => a.every((part, i) => part === b[i])))
    expect(added.calls).not.toEqual([])
    expect(left.map(([, name]) => name)).toEqual([])
    expect(observed.contexts.filter((observer) => !disconnected.contexts.includes(observer))).toEqual([])
  })
})
