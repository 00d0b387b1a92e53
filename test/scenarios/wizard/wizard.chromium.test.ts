import { describe, expect, it, vi } from 'vitest'
import { inBoth } from '../frameworks'
import { click, control, press, shown, type } from '../gestures'
import SvelteWizard from './Wizard.svelte'
import VueWizard from './Wizard.vue'

describe.each(inBoth(VueWizard, SvelteWizard))('$framework', ({ render }) => {
  describe.each([
    { layout: 'one form', formPerStep: false },
    { layout: 'a form for each step', formPerStep: true },
  ])('a wizard in $layout', ({ formPerStep }) => {
    it('keeps, shows again and submits every step with keepRemoved', async () => {
      const onSubmit = vi.fn()
      render({ formPerStep, options: { keepRemoved: true, onSubmit } })
      await type('Name', 'Ada')
      await click('Next')
      await type('Seats', '3')
      await click('Yearly')
      await click('Back')
      expect(control('Name').value).toBe('Ada')
      await click('Next')
      expect([control('Seats').value, control('Yearly').checked]).toEqual(['3', true])
      await click('Next')
      expect(shown().dirty).toBe(true)
      await click('Send')
      expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([
        { name: 'Ada', business: false, seats: 3, plan: 'yearly' },
      ])
    })

    it('is not made dirty by walking through kept steps', async () => {
      render({ formPerStep, options: { keepRemoved: true } })
      for (const button of ['Next', 'Next', 'Back', 'Back']) {
        await click(button)
        expect(shown().dirty).toBe(false)
      }
      expect(shown().payload).toEqual({ name: '', business: false, seats: null, plan: 'monthly' })
    })

    it('holds only the present step without keepRemoved', async () => {
      render({ formPerStep, options: {} })
      await type('Name', 'Ada')
      await click('Next')
      expect(shown().payload).toEqual({ seats: null, plan: 'monthly' })
      await click('Yearly')
      await click('Back')
      expect(shown().payload).toEqual({ name: '', business: false })
      expect([control('Name').value, shown().dirty]).toEqual(['', false])
    })

    it('resets the kept steps that are off the page too', async () => {
      const initial = { id: 7, name: 'Ada', business: false, seats: 2, plan: 'yearly' }
      render({ formPerStep, options: { keepRemoved: true, initial } })
      await type('Name', 'm')
      await click('Next')
      await click('Monthly')
      await click('Reset')
      expect([shown().payload, shown().dirty, shown().touched]).toEqual([initial, false, {}])
      expect(control('Yearly').checked).toBe(true)
      await click('Back')
      expect(control('Name').value).toBe('Ada')
    })

    it('keeps the last keystroke of a step that goes while it has the focus', async () => {
      render({ formPerStep, options: { keepRemoved: true } })
      await type('Name', 'Ada{PageDown}')
      expect(shown().payload).toEqual({ name: 'Ada', business: false, seats: null, plan: 'monthly' })
      await click('Back')
      expect(control('Name').value).toBe('Ada')
    })
  })

  describe('a conditional field', () => {
    const initial = { id: 7, name: 'Ada', business: true, company: { vat: 'GB' } }

    it('joins the payload, and takes its empty group along when it leaves', async () => {
      render({ options: {} })
      await click('Business')
      await type('VAT', 'GB1')
      expect(shown().payload).toEqual({ name: '', business: true, company: { vat: 'GB1' } })
      await click('Business')
      expect([shown().payload, shown().dirty]).toEqual([{ name: '', business: false }, false])
      await click('Business')
      expect(control('VAT').value).toBe('')
    })

    it('refills from the baseline when it returns', async () => {
      render({ options: { initial } })
      await type('VAT', '1')
      await click('Business')
      expect(shown().payload).toEqual({ id: 7, name: 'Ada', business: false })
      await click('Business')
      expect([control('VAT').value, shown().payload, shown().dirty]).toEqual(['GB', initial, false])
    })

    it('is brought back by a reset button', async () => {
      render({ options: { initial } })
      await click('Business')
      await click('Reset')
      expect([control('VAT').value, shown().payload, shown().dirty]).toEqual(['GB', initial, false])
    })

    it.each([[undefined], [true]])(
      'is taken away by a reset button, keepRemoved: %s',
      async (keepRemoved) => {
        render({ options: { keepRemoved } })
        await click('Business')
        await type('VAT', 'GB1')
        await click('Reset')
        expect(shown().payload.company?.vat ?? '').toBe('')
        expect([document.querySelector('[name="company.vat"]'), shown().dirty]).toEqual([null, false])
      },
    )

    it('is the only one kept when keepRemoved lists its path', async () => {
      render({ options: { keepRemoved: ['company'] } })
      await type('Name', 'Ada')
      await click('Business')
      await type('VAT', 'GB1')
      await click('Next')
      expect(shown().payload).toEqual({ company: { vat: 'GB1' }, seats: null, plan: 'monthly' })
      await click('Back')
      await click('Business')
      expect([control('Name').value, control('VAT').value]).toEqual(['', 'GB1'])
    })

    it('leaves the payload when it is removed while it has the focus', async () => {
      const onChange = vi.fn()
      render({ options: { initial, onChange } })
      await type('VAT', '1')
      await press('{Escape}')
      expect(shown().payload).toEqual({ id: 7, name: 'Ada', business: false })
      expect(shown().touched).toEqual({})
      expect(onChange.mock.calls.map(([{ path }]) => path)).toEqual(['company.vat', 'business'])
    })

    it('keeps its typing with keepRemoved when it is removed while it has the focus', async () => {
      render({ options: { initial, keepRemoved: true } })
      await type('VAT', '1{Escape}')
      expect(shown().payload).toEqual({ ...initial, business: false, company: { vat: 'GB1' } })
      await click('Business')
      expect(control('VAT').value).toBe('GB1')
    })
  })
})
