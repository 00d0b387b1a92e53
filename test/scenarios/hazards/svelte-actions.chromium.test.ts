import { createFormStore } from 'form-payload-kit'
import { describe, expect, it, vi } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { click, control, press, shown, type } from '../gestures'
import Actions from './SvelteActions.svelte'
import FocusedRemoval from './SvelteFocusedRemoval.svelte'
import InPlace from './SvelteInPlace.svelte'

const render = (component: unknown, props: Record<string, unknown>) =>
  inBoth(undefined, component)[1]!.render(props)

describe("Svelte changes a store's value in place", () => {
  it.each(['Payload', 'Field'])(
    '`bind:value` into the %s store writes, and spares snapshots',
    async (label) => {
      const initial = { user: Object.freeze({ name: 'Ada' }), tags: [] }
      const store = createFormStore({ initial })
      render(InPlace, { store })
      const before = store.getState().payload
      const names = () => ['Named', 'Payload', 'Field'].map((name) => control(name).value)
      await type(label, 'm!')
      expect(names()).toEqual(['Adam!', 'Adam!', 'Adam!'])
      expect([before.user.name, store.getState().changed]).toEqual(['Ada', ['user.name']])
      await press('{Backspace}{Backspace}')
      expect(shown()).toEqual({ payload: initial, dirty: false })
      await type('Named', 'h')
      await type(label, '!')
      await click('Tag')
      expect(shown().payload).toEqual({ user: { name: 'Adah!' }, tags: ['new'] })
    },
  )

  it('resets to the baseline though `bind:value` resets to blank', async () => {
    const initial = { user: { name: 'Ada' }, tags: ['new'] }
    render(InPlace, { store: createFormStore({ initial }) })
    await type('Payload', 'm')
    await click('Reset')
    expect(shown()).toEqual({ payload: initial, dirty: false })
    expect([control('Payload').value, control('Field').value, control('Tag').checked]).toEqual([
      'Ada',
      'Ada',
      true,
    ])
  })
})

describe('`{#if}` removes a focused input in the middle of an update', () => {
  it.each(['a form', 'a core store', 'an object', 'a function'])('%s gets the last key', async (kind) => {
    render(FocusedRemoval, { kind })
    await type('Code', '12')
    expect(shown()).toEqual({ open: false, code: '12' })
  })
})

describe('Svelte actions', () => {
  it("see the children's associations and a `<select bind:value>` without getting dirty", async () => {
    render(Actions, { kind: 'children' })
    await settle()
    expect(control('Owner 2').checked).toBe(true)
    expect(shown()).toEqual({ payload: { owner: { id: 2 }, size: 'M' }, dirty: false, size: 'M' })
    await click('Owner 1')
    control('Size').focus()
    await press('{ArrowUp}')
    expect(shown()).toEqual({ payload: { owner: { id: 1 }, size: 'S' }, dirty: true, size: 'S' })
  })

  it('follow a deep change to `$state`, and keep the caret while typing', async () => {
    render(Actions, { kind: 'deep' })
    await click('Rename')
    await type('Name', '{Home}Dr ')
    expect([control('Name').value, shown()]).toEqual(['Dr Grace', { user: { name: 'Dr Grace' } }])
  })

  it('do not attach again when state that a subscriber read changes', async () => {
    const onAttach = vi.fn()
    render(Actions, { kind: 'attachment', onAttach })
    await click('Count')
    await type('Name', 'Bo')
    expect(shown()).toEqual([1, { name: 'Bo' }])
    expect(onAttach).toHaveBeenCalledOnce()
  })
})
