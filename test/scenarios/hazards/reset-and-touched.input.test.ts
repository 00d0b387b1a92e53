import { createFormStore } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { userEvent } from 'vitest/browser'
import { inBoth } from '../frameworks'
import { click, control, press, shown, type } from '../gestures'
import SvelteProfile from './Profile.svelte'
import VueProfile from './Profile.vue'

const initial = { name: 'Ada', colours: ['red'], address: { city: 'Rome' }, token: 'first' }

describe.each(inBoth(VueProfile, SvelteProfile))('$framework', ({ render }) => {
  describe('a reset button', () => {
    it('restores the baseline, hidden inputs too, and never shows the blank form', async () => {
      const store = createFormStore({ initial })
      const { page } = render({ store })
      await type('Name', 'm')
      await click('Red')
      store.set('token', 'second')
      const names = new Set()
      store.subscribe(({ payload }) => names.add(payload.name))
      await click('Reset')
      expect(shown()).toEqual({ payload: initial, dirty: false, touched: {} })
      expect([...new FormData(page.querySelector('form')!).values()]).toEqual(['Ada', 'red', 'Rome', 'first'])
      expect([...names]).toEqual(['Adam', 'Ada'])
    })

    it('works from the keyboard', async () => {
      render({ store: createFormStore({ initial }) })
      await type('City', 'o{Tab}{Enter}')
      expect([control('City').value, shown()]).toEqual([
        'Rome',
        { payload: initial, dirty: false, touched: {} },
      ])
    })

    it('changes nothing when it is cancelled', async () => {
      render({ store: createFormStore({ initial }), whenReset: (event: Event) => event.preventDefault() })
      await type('Name', 'm')
      await click('Reset')
      expect(control('Name').value).toBe('Adam')
      expect(shown()).toEqual({ payload: { ...initial, name: 'Adam' }, dirty: true, touched: { name: true } })
    })
  })

  describe('touched', () => {
    it('marks a field when the focus leaves it, and a group when it leaves the last box', async () => {
      render({ store: createFormStore({ initial }) })
      await type('Name', 'm')
      expect(shown().touched).toEqual({})
      await press('{Tab}{Tab}')
      expect([document.activeElement, shown().touched]).toEqual([control('Blue'), { name: true }])
      await press('{Tab}')
      expect(shown().touched).toEqual({ name: true, colours: true })
    })

    it('marks an unedited field after a click on nothing, without making the form dirty', async () => {
      const store = createFormStore({ initial })
      const { page } = render({ store })
      await click('City')
      await userEvent.click(page.querySelector('pre')!)
      expect(shown()).toEqual({ payload: initial, dirty: false, touched: { 'address.city': true } })
    })
  })
})
