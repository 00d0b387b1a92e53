import { createFormStore } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { inBoth } from '../frameworks'
import { click, control, shown, type } from '../gestures'
import SvelteLifeCycle from './LifeCycle.svelte'
import VueLifeCycle from './LifeCycle.vue'

const initial = { id: 7, name: 'Ada', colour: null }

describe.each(inBoth(VueLifeCycle, SvelteLifeCycle))('$framework', ({ render }) => {
  it('starts a form that returns from the baseline, and follows it again', async () => {
    render({ store: createFormStore({ initial }) })
    await type('Name', 'm')
    await click('Toggle')
    // A submit in flight may still need it.
    expect(shown('#first').payload.name).toBe('Adam')
    await click('Toggle')
    expect([control('Name').value, shown('#first')]).toEqual(['Ada', { payload: initial, dirty: false }])
    await type('Name', '!')
    expect(shown('#first')).toEqual({ payload: { ...initial, name: 'Ada!' }, dirty: true })
  })

  it('gives a form that returns what it held, with keepRemoved', async () => {
    render({ store: createFormStore({ initial, keepRemoved: true }) })
    await type('Name', 'm')
    await click('Red')
    await click('Toggle')
    await click('Toggle')
    expect([control('Name').value, control('Red').checked]).toEqual(['Adam', true])
    await click('Reset')
    expect(shown('#first')).toEqual({ payload: initial, dirty: false })
  })

  it('shows what was set while the form was away', async () => {
    const store = createFormStore({ initial })
    render({ store })
    await type('Name', 'm')
    await click('Toggle')
    store.set('name', 'Grace')
    await click('Toggle')
    expect(control('Name').value).toBe('Grace')
  })

  it('shows a record that was opened while the form was away', async () => {
    const store = createFormStore({ initial })
    render({ store })
    await type('Name', 'm')
    await click('Toggle')
    const next = { id: 8, name: 'Grace', colour: null }
    store.reset(next)
    await click('Toggle')
    expect([control('Name').value, shown('#first')]).toEqual(['Grace', { payload: next, dirty: false }])
  })

  it('lets a child read, write and add fields through the shared store', async () => {
    const { page } = render({ store: createFormStore({ initial }) })
    await type('Name', 'm')
    expect(page.querySelector('p')!.textContent).toBe('Hello Adam')
    await click('Ask')
    await type('City', 'Rome')
    expect(shown('#first').payload.city).toBe('Rome')
    await click('Paris')
    expect([control('City').value, shown('#first').payload.city]).toEqual(['Paris', 'Paris'])
    await click('Ask')
    expect(shown('#first').payload).toEqual({ ...initial, name: 'Adam' })
  })

  it('keeps two forms with the same names apart', async () => {
    render({ store: createFormStore({ initial }) })
    await type('Other name', 'Bo')
    await click('Blue')
    expect(shown('#first')).toEqual({ payload: initial, dirty: false })
    await click('Red')
    expect(shown('#first').payload).toEqual({ ...initial, colour: 'red' })
    await click('Reset')
    await click('Toggle')
    await type('Other name', 'b')
    expect(shown('#second')).toEqual({ payload: { name: 'Bob', colour: 'blue' }, dirty: true })
    expect(shown('#first')).toEqual({ payload: initial, dirty: false })
  })
})
