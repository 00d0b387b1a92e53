import { createFormStore } from 'form-payload-kit'
import { describe, expect, it, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { inBoth, settle } from '../frameworks'
import SvelteReview from './Review.svelte'
import VueReview from './Review.vue'
import { defineLate } from './star-rating'

const record = { stars: 3, title: 'Good', public: false }
const button = (name: string) => page.getByRole('button', { name })

describe.each(inBoth(VueReview, SvelteReview))('$framework', ({ framework, render }) => {
  async function open(initial: object = record, tag = 'star-rating') {
    const onSubmit = vi.fn()
    const store = createFormStore({ initial, onSubmit })
    const view = render({ store, tag })
    const printed = async () => {
      await settle()
      return JSON.parse(view.page.querySelector('pre')!.textContent)
    }
    await settle()
    return { store, onSubmit, printed }
  }

  describe('a form-associated custom element', () => {
    it('shows the record, is read on a click and follows a write', async () => {
      const { store, printed } = await open()
      expect(store.getState().dirty).toBe(false)
      await button('3 stars').click()
      expect(await printed()).toEqual({ ...record, stars: 4 })
      store.set('stars', 1)
      await button('1 stars').click()
      expect(await printed()).toEqual({ ...record, stars: 2 })
    })

    it('is reset to the record, not to its own default', async () => {
      const { store, printed } = await open()
      await button('3 stars').click()
      await button('Reset').click()
      expect(await printed()).toEqual(record)
      await expect.element(button('3 stars')).toBeVisible()
      expect(store.getState().dirty).toBe(false)
    })

    it('shows the record when it is defined after the form is bound', async () => {
      const tag = `late-${framework.toLowerCase()}-rating`
      const { store, printed } = await open(record, tag)
      defineLate(tag)
      expect(await printed()).toEqual(record)
      expect(store.getState().dirty).toBe(false)
      expect(button('stars').element().textContent).toBe('3 stars')
      await button('3 stars').click()
      expect(await printed()).toEqual({ ...record, stars: 4 })
    })
  })

  describe('a control outside the form with form="id"', () => {
    it('is filled, followed and submitted, unlike its neighbour without', async () => {
      const { onSubmit, printed } = await open()
      await userEvent.type(page.getByLabelText('Title'), '{End} book')
      expect(await printed()).toEqual({ ...record, title: 'Good book' })
      await page.getByLabelText('Public').click()
      await userEvent.type(page.getByLabelText('Search'), 'x')
      await button('Send').click()
      await settle()
      expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([
        { stars: 3, title: 'Good book', public: true },
      ])
    })

    it('is written, and restored by a reset button that is outside too', async () => {
      const { store, printed } = await open()
      store.write({ title: 'Bad', public: true })
      await expect.element(page.getByLabelText('Title')).toHaveValue('Bad')
      await expect.element(page.getByLabelText('Public')).toBeChecked()
      await button('Reset').click()
      expect(await printed()).toEqual(record)
      await expect.element(page.getByLabelText('Title')).toHaveValue('Good')
      await expect.element(page.getByLabelText('Public')).not.toBeChecked()
    })

    it('joins and leaves the payload with the page', async () => {
      const { printed } = await open({ ...record, note: 'Long' })
      await button('More').click()
      await userEvent.type(page.getByLabelText('Note'), '{End}er')
      expect(await printed()).toEqual({ ...record, note: 'Longer' })
      await button('More').click()
      expect(await printed()).toEqual(record)
    })
  })
})
