import { describe, expect, it, vi } from 'vitest'
import { live, recordStates } from './live'
import { leave, pick, settle, type } from './user'

const markup = `
  <input name="to.city"><input name="from.city"><input name="due" type="date" value="2025-03-04">
  <input name="items[0].qty" type="number"><input name="items[1].qty" type="number">
  <input name="tags[]" type="checkbox" value="a"><input name="token" type="hidden" value="t">
  <select name="size"><option>s<option>l</select>`

describe('subscribe', () => {
  it('calls the listener at once and on each change, until it is stopped', () => {
    const { form, control } = live(markup)
    const seen = []
    const stop = form.subscribe((state) => seen.push(state.payload.to.city))
    type(control('to.city'), 'a')
    stop()
    type(control('to.city'), 'ab')
    expect(seen).toEqual(['', 'a'])
  })

  it.each([
    ['a keystroke', ({ control }) => type(control('to.city'), 'x')],
    ['a click, which fires two events', ({ control }) => control('tags[]').click()],
    ['a write of many fields', ({ form }) => form.write({ to: { city: 'x' }, token: 'u', size: 'l' })],
    ['a reset to another record', ({ form }) => form.reset({ to: { city: 'x' }, token: 'u' })],
    [
      'a batch of changes to the page',
      ({ add, control }) => {
        add('<input name="x">')
        add('<input name="y">')
        control('due').remove()
        control('token').value = 'u'
      },
    ],
  ])('notifies once for %s', async (_, act) => {
    const page = live(markup)
    const states = recordStates(page.form)
    act(page)
    await settle()
    expect(states).toHaveLength(1)
    expect(states[0]).toBe(page.state())
  })

  it.each([
    ['an event that changed nothing', ({ control }) => type(control('due'), '2025-03-04')],
    ['a fresh read', ({ form }) => form.refresh()],
    ['a set of an equal value', ({ form }) => form.set('due', new Date('2025-03-04'))],
    ['a write of the payload', ({ form, payload }) => form.write(payload())],
    ['a reset of a clean form', ({ form }) => form.reset()],
    ['an attribute that is set to what it was', ({ control }) => control('token').setAttribute('value', 't')],
    ['markup that holds no field', ({ add }) => add('<p>Hello</p><input>')],
  ])('stays silent, with the same snapshot, after %s', async (_, act) => {
    const page = live(markup)
    const before = page.state()
    const states = recordStates(page.form)
    act(page)
    await settle()
    expect(states).toEqual([])
    expect(page.state()).toBe(before)
  })

  it('notifies only the first time that a control is left', async () => {
    const { form, control } = live(markup)
    const states = recordStates(form)
    for (let i = 0; i < 2; i++) {
      leave(control('due'))
      await settle()
    }
    expect(states).toHaveLength(1)
  })

  it('ends on the newest state for everyone when a listener gives a command', () => {
    const { form, control, state } = live(markup)
    form.subscribe(({ payload }) => form.set('from.city', payload.to.city))
    const states = recordStates(form)
    type(control('to.city'), 'Oslo')
    expect(control('from.city').value).toBe('Oslo')
    expect(states.at(-1)).toBe(state())
  })
})

describe('snapshots', () => {
  it('are not changed by later edits', () => {
    const { form, control, state } = live(markup)
    const before = state()
    const copy = structuredClone(before.payload)
    type(control('to.city'), 'x')
    form.set('items[0].qty', 1)
    form.remove('items', 1)
    expect(before.payload).toEqual(copy)
    expect(before.changed).toEqual([])
  })

  it.each([
    ['a keystroke', ({ control }) => type(control('items[1].qty'), '2')],
    ['a set', ({ form }) => form.set('items', [{ qty: null }, { qty: 2 }])],
    ['a fresh read', ({ form, control }) => ((control('items[1].qty').value = '2'), form.refresh())],
  ])('share what %s did not change', (_, act) => {
    const page = live(markup)
    const before = page.state()
    act(page)
    const after = page.state()
    expect(after.payload.items[1]).toEqual({ qty: 2 })
    expect(after.payload.items[0]).toBe(before.payload.items[0])
    for (const key of ['to', 'due', 'tags']) expect(after.payload[key]).toBe(before.payload[key])
    for (const key of ['errors', 'touched']) expect(after[key]).toBe(before[key])
  })

  it('share `changed` while the same field is typed in', () => {
    const { control, state } = live(markup)
    type(control('to.city'), 'a')
    const { changed } = state()
    type(control('to.city'), 'ab')
    expect(state().changed).toBe(changed)
  })
})

describe('watch', () => {
  it('reports changes of its path only, until it is stopped', () => {
    const { form, control } = live(markup)
    const listener = vi.fn()
    const stop = form.watch('items.0.qty', listener)
    type(control('items[1].qty'), '9')
    type(control('items[0].qty'), '1')
    form.set('items', [{ qty: 2 }, { qty: 9 }])
    form.reset()
    stop()
    type(control('items[0].qty'), '3')
    expect(listener.mock.calls).toEqual([[1], [2], [null]])
  })

  it('reports a change below its path', () => {
    const { form, control } = live(markup)
    const listener = vi.fn()
    form.watch('to', listener)
    type(control('to.city'), 'x')
    expect(listener.mock.calls).toEqual([[{ city: 'x' }]])
  })

  it('reports a field as it comes and goes', async () => {
    const { form, add, control } = live(markup)
    const listener = vi.fn()
    form.watch('late', listener)
    add('<input name="late" value="x">')
    await settle()
    control('late').remove()
    await settle()
    expect(listener.mock.calls).toEqual([['x'], [undefined]])
  })

  it('can clear a field that depends on another', () => {
    const { form, control, payload } = live(markup, { initial: { to: { city: 'Oslo' } } })
    form.watch('size', () => form.set('to.city', ''))
    pick(control('size'), 1)
    expect(payload()).toMatchObject({ size: 'l', to: { city: '' } })
    expect(control('to.city').value).toBe('')
  })
})

describe('onChange', () => {
  function recorded(options?) {
    const changes = []
    return { ...live(markup, { ...options, onChange: (change) => changes.push(change) }), changes }
  }

  it('gets the canonical path, the value, the payload and the event of an edit', () => {
    const { control, changes, payload } = recorded()
    type(control('items[1].qty'), '2')
    expect(changes).toEqual([
      { path: 'items[1].qty', value: 2, payload: payload(), event: expect.any(Event) },
    ])
    expect(changes[0].event.target).toBe(control('items[1].qty'))
  })

  it('fires once for an edit that fires both `input` and `change`', async () => {
    const { control, changes } = recorded()
    control('tags[]').click()
    pick(control('size'), 1)
    type(control('to.city'), 'x')
    control('to.city').dispatchEvent(new Event('change', { bubbles: true }))
    await settle()
    expect(changes.map(({ path, value }) => [path, value])).toEqual([
      ['tags', ['a']],
      ['size', 'l'],
      ['to.city', 'x'],
    ])
  })

  it('fires for a hidden input that a widget sets', async () => {
    const { control, changes } = recorded()
    control('token').value = 'u'
    await settle()
    expect(changes).toMatchObject([{ path: 'token', value: 'u' }])
  })

  it('fires once, without an event, for set and for each row command', async () => {
    const { form, changes } = recorded()
    form.set('to[city]', 'x')
    form.append('notes', 'a')
    form.insert('notes', 0, 'b')
    form.move('notes', 0, 1)
    form.remove('notes', 0)
    await settle()
    expect(changes.map(({ path, value, event }) => [path, value, event])).toEqual([
      ['to.city', 'x', undefined],
      ['notes', ['a'], undefined],
      ['notes', ['b', 'a'], undefined],
      ['notes', ['a', 'b'], undefined],
      ['notes', ['b'], undefined],
    ])
  })

  it('stays silent for loading, resetting and a set that changes nothing', async () => {
    const { form, element, changes } = recorded({ initial: { size: 'l', token: 'u' } })
    form.set('size', 'l')
    form.write({ to: { city: 'x' }, token: 'v' })
    form.setInitial({ from: { city: 'y' } })
    form.reset({ to: { city: 'z' } })
    element.reset()
    await settle()
    expect(changes).toEqual([])
  })
})
