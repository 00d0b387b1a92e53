import { describe, expect, it, vi } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { click, control, press, shown, type } from '../gestures'
import SvelteFields from './Fields.svelte'
import VueFields from './Fields.vue'
import { description, open } from './open'

const CLEAR = '{Control>}a{/Control}{Backspace}'
const text = () => control('Price').value

describe.each(inBoth(VueFields, SvelteFields))('a $framework widget', ({ render }) => {
  function start(formOptions: object, options: object) {
    const widgets = [{ name: 'price', label: 'Price', options }]
    return open(render, formOptions, { widgets, readers: [{ name: 'price', fact: 'value', options }] })
  }

  describe('with `blank`', () => {
    it.each([{ price: null }, {}])('shows it for %j, and is not dirty', async (initial) => {
      const { form, payload } = await start({ initial }, { blank: 'free' })
      expect(text()).toBe('free')
      expect(payload().price ?? null).toBeNull()
      expect(form.getState().dirty).toBe(false)
      await type('Price', 'r')
      expect([payload().price, form.getState().dirty]).toEqual(['freer', true])
      await press('{Backspace}')
      expect([text(), form.getState().dirty]).toEqual(['free', false])
    })

    it('shows it for no other falsy value, and shows `null` without it', async () => {
      const readers = [{ blank: 7 }, {}].map((options) => ({ name: 'price', fact: 'value', options }))
      const { form } = await open(render, {}, { readers })
      const values = () => [shown('pre:first-of-type'), shown('pre:last-of-type')]
      expect(values()).toEqual([7, null])
      for (const value of [0, false, '']) {
        form.set('price', value)
        await settle()
        expect(values()).toEqual([value, value])
      }
    })
  })

  describe("with the codec 'text'", () => {
    const startText = (options = {}) => start({ initial: { price: 1 }, ...options }, { codec: 'text' })

    it('keeps half-typed text, and gives the payload a number', async () => {
      const { form, payload } = await startText()
      expect(shown()).toBe('1')
      await type('Price', '.')
      expect([text(), shown()]).toEqual(['1.', '1.'])
      await press('0')
      expect([text(), payload().price, form.getState().dirty]).toEqual(['1.0', 1, false])
      await press('5')
      expect([text(), payload().price]).toEqual(['1.05', 1.05])
      await press(CLEAR)
      expect([shown(), payload().price]).toEqual(['', null])
      await press('-2')
      expect([text(), payload().price]).toEqual(['-2', -2])
    })

    it('keeps unreadable text, with an error that blocks a submit until it is mended', async () => {
      const { payload, saved } = await startText()
      await type('Price', 'x')
      await click('Save')
      expect([text(), payload().price]).toEqual(['1x', null])
      expect(description(control('Price'))).toMatch(/number/)
      expect(document.activeElement).toBe(control('Price'))
      expect(saved).not.toHaveBeenCalled()
      await press('{End}{Backspace}2')
      expect(description(control('Price'))).toBe('')
      await press('{Enter}')
      expect(saved.mock.calls).toEqual([[{ price: 12 }]])
    })

    it('takes emptying unreadable text as a mend', async () => {
      const { saved } = await startText()
      await type('Price', 'x{Enter}')
      await press(CLEAR)
      expect(description(control('Price'))).toBe('')
      await press('{Enter}')
      expect(saved.mock.calls).toEqual([[{ price: null }]])
    })

    it.each([
      { price: 1, keys: 'x' },
      { price: 1, keys: '.0' },
      { price: null, keys: 'x' },
    ])('drops $keys after $price on reset', async ({ price, keys }) => {
      const { form } = await startText({
        initial: { price },
        types: { price: 'number' },
        validateOn: 'input',
      })
      await type('Price', keys)
      await click('Reset')
      expect([text(), description(control('Price'))]).toEqual([String(price ?? ''), ''])
      expect(await form.validate()).toBe(true)
    })

    it.each([5, null])('drops unreadable text when it is set to %j', async (price) => {
      const { form } = await startText({ validateOn: 'input' })
      await type('Price', 'x')
      form.set('price', price)
      await settle()
      expect([text(), description(control('Price'))]).toEqual([String(price ?? ''), ''])
    })
  })

  describe('with a codec of its own', () => {
    const cents = () => ({
      format: vi.fn((value: number) => (value / 100).toFixed(2)),
      parse: vi.fn((shown: string): number | undefined => {
        if (shown.endsWith('!')) throw new Error('Too loud')
        return Number.isNaN(+shown) ? undefined : Math.round(+shown * 100)
      }),
    })

    it('formats what it is given, and parses what is typed, but never a blank', async () => {
      const codec = cents()
      const { form, payload } = await start({ initial: { price: 150 } }, { codec })
      expect([text(), form.getState().dirty]).toEqual(['1.50', false])
      await type('Price', CLEAR)
      expect(payload().price).toBeNull()
      await press('2.5')
      expect([text(), payload().price]).toEqual(['2.5', 250])
      form.set('price', 300)
      await settle()
      expect(text()).toBe('3.00')
      expect(codec.format).not.toHaveBeenCalledWith(null)
      expect(codec.parse).not.toHaveBeenCalledWith('')
    })

    it.each([
      { how: 'gives nothing', key: 'x' },
      { how: 'throws', key: '!' },
    ])('has an error where `parse` $how', async ({ key }) => {
      const { saved } = await start({ initial: { price: 150 } }, { codec: cents() })
      await type('Price', `${key}{Enter}`)
      expect([text(), control('Price').ariaInvalid]).toEqual([`1.50${key}`, 'true'])
      expect(description(control('Price'))).not.toBe('')
      await press('{End}{Backspace}{Enter}')
      expect(saved.mock.calls).toEqual([[{ price: 150 }]])
    })
  })
})
