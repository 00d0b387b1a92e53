import { describe, expect, it, vi } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { click, control, press, type } from '../gestures'
import { submitNatively } from '../transitions/native-submit'
import { description, open } from './open'
import SveltePlaces from './Places.svelte'
import VuePlaces from './Places.vue'

const initial = { title: 'Home', city: 'Oslo', floor: 2 }
const edited = { title: 'Home', city: 'Oslo S', floor: 23 }
const rules = {
  city: (city: string) => (city === 'Oslo' ? undefined : 'Not served'),
  floor: (floor: number) => (floor < 10 ? undefined : 'Too high'),
}

const address = () => [control('City').value, control('Floor').value]

async function editAddress() {
  await type('City', ' S{Tab}{End}3')
}

async function closeDialog() {
  await press('{Escape}')
  await vi.waitFor(() => expect(document.querySelector('dialog')).toBeNull())
  await settle()
}

describe.each(inBoth(VuePlaces, SveltePlaces))('$framework fields', ({ render }) => {
  describe('in a wizard', () => {
    const start = (options = {}) =>
      open(render, { initial, keepRemoved: true, ...options }, { place: 'step' })

    it('keep what was typed on each step, and submit it all', async () => {
      const { form, saved } = await start()
      await click('Toggle')
      expect(address()).toEqual(['Oslo', '2'])
      expect(form.getState().dirty).toBe(false)
      await editAddress()
      await click('Toggle')
      await type('Title', '!{Enter}')
      expect(saved.mock.calls).toEqual([[{ ...edited, title: 'Home!' }]])
      await click('Toggle')
      expect(address()).toEqual(['Oslo S', '23'])
    })

    it('show the errors that were found while their step was away', async () => {
      const { form } = await start({ initial: edited, rules })
      expect(await form.validate()).toBe(false)
      await click('Toggle')
      expect([control('City'), control('Floor')].map(description)).toEqual(['Not served', 'Too high'])
      expect([control('City').ariaInvalid, control('Floor').ariaInvalid]).toEqual(['true', 'true'])
    })
  })

  describe('in a portal', () => {
    const start = (options = {}) => open(render, { initial, ...options }, { place: 'portal' })

    it('show the record, follow `set`, and submit what was typed, without an unbound neighbour', async () => {
      const { form, saved } = await start()
      expect(control('City').closest('form')).toBeNull()
      expect(address()).toEqual(['Oslo', '2'])
      expect(form.getState().dirty).toBe(false)
      await editAddress()
      await click('Save')
      expect(saved.mock.calls).toEqual([[edited]])
      expect(form.getState().touched).toEqual({ city: true, floor: true })
      form.write({ city: 'Rome', floor: 5 })
      await settle()
      expect(address()).toEqual(['Rome', '5'])
    })

    it('are in a native submit and a native reset', async () => {
      const { payload } = await start({ onSubmit: undefined })
      await editAddress()
      expect((await submitNatively()).split('&').sort()).toEqual(['city=Oslo S', 'floor=23', 'title=Home'])
      await click('Reset')
      expect(address()).toEqual(['Oslo', '2'])
      expect(payload()).toEqual(initial)
    })

    it.each([
      ['City', 'Not served'],
      ['Floor', 'Too high'],
    ])('give %s the focus for its error', async (label, message) => {
      const { saved } = await start({ rules })
      await type(label, '3')
      await click('Save')
      expect(saved).not.toHaveBeenCalled()
      expect(document.activeElement).toBe(control(label))
      expect([control(label).ariaInvalid, description(control(label))]).toEqual(['true', message])
    })

    it('leave the payload with the portal, and return from the record', async () => {
      const { payload } = await start()
      await editAddress()
      await click('Toggle')
      expect(payload()).toEqual({ title: 'Home' })
      await click('Toggle')
      expect(address()).toEqual(['Oslo', '2'])
      expect(payload()).toEqual(initial)
    })
  })

  describe('in a modal dialog', () => {
    const start = (options = {}) =>
      open(render, { initial, keepRemoved: ['city', 'floor'], ...options }, { place: 'dialog' })

    it('show the record, and keep what was typed once it has closed', async () => {
      const { saved } = await start()
      await click('Toggle')
      expect(address()).toEqual(['Oslo', '2'])
      await editAddress()
      await closeDialog()
      await click('Save')
      expect(saved.mock.calls).toEqual([[edited]])
      await click('Toggle')
      expect(address()).toEqual(['Oslo S', '23'])
    })

    it('take the focus for an error, and submit once it is mended', async () => {
      const { saved } = await start({ rules })
      await click('Toggle')
      await type('Floor', '3')
      await click('Apply')
      expect(document.activeElement).toBe(control('Floor'))
      await press('{Home}{Delete}')
      expect(description(control('Floor'))).toBe('')
      await click('Apply')
      expect(saved.mock.calls).toEqual([[{ ...initial, floor: 3 }]])
    })
  })
})
