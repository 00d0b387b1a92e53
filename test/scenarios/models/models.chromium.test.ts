import { createFormStore, readForm } from 'form-payload-kit'
import { describe, expect, it, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { inBoth, settle } from '../frameworks'
import SveltePizza from './Pizza.svelte'
import VuePizza from './Pizza.vue'

const usual = { note: 'Hi', count: 1, rush: true, toppings: ['ham'], base: 'thin', size: 'M', dips: ['bbq'] }
const other = {
  note: 'Hi there',
  count: 12,
  rush: false,
  toppings: ['egg', 'leek'],
  base: 'deep',
  size: 'L',
  dips: ['mayo', 'chili'],
}
const empty = { note: '', count: null, rush: false, toppings: [], base: null, size: 'S', dips: [] }

async function orderOther() {
  await userEvent.type(page.getByLabelText('Note'), '{End} there')
  await userEvent.type(page.getByLabelText('Count'), '{End}2')
  for (const label of ['Rush', 'ham', 'egg', 'leek', 'deep']) await page.getByLabelText(label).click()
  // Keys, because `selectOptions` fires untrusted events, with no microtask between their listeners.
  await userEvent.type(page.getByLabelText('Size'), 'L')
  await page.getByRole('option', { name: 'mayo' }).click()
  await userEvent.keyboard('{Shift>}{ArrowDown}{/Shift}')
}

// The component prints the payload, so each change to the store renders its controls again.
describe.each(inBoth(VuePizza, SveltePizza))('v-model or bind: in a $framework form', ({ render }) => {
  describe.each([
    { source: 'the model', start: usual, initial: undefined },
    { source: 'initial', start: empty, initial: usual },
    { source: 'both', start: usual, initial: usual },
  ])('with values from $source', ({ start, initial }) => {
    async function open() {
      const onChange = vi.fn()
      const store = createFormStore({ initial, onChange })
      const form = render({ store, start }).page.querySelector('form')!
      const expectAll = async (values: object, dirty: boolean) => {
        await settle()
        const printed = JSON.parse(form.querySelector('pre')!.textContent)
        expect({ ...printed, controls: readForm(form), dirty: store.getState().dirty }).toEqual({
          model: values,
          payload: values,
          controls: values,
          dirty,
        })
      }
      await expectAll(usual, false)
      return { store, form, onChange, expectAll }
    }

    it('loses no click or key, and follows a reset button', async () => {
      const { expectAll } = await open()
      await orderOther()
      await expectAll(other, true)
      await page.getByRole('button', { name: 'Reset' }).click()
      await expectAll(usual, false)
    })

    it('hears of a write, several boxes of one array included, and of reset()', async () => {
      const { store, expectAll } = await open()
      store.write(other)
      await expectAll(other, true)
      store.set('toppings', [])
      await expectAll({ ...other, toppings: [] }, true)
      store.set('toppings', ['ham', 'egg', 'leek'])
      await expectAll({ ...other, toppings: ['ham', 'egg', 'leek'] }, true)
      store.reset()
      await expectAll(usual, false)
    })

    it('reports a click as an edit, though the model renders first', async () => {
      const { onChange } = await open()
      for (const label of ['egg', 'deep']) await page.getByLabelText(label).click()
      await settle()
      expect(onChange.mock.calls.map(([{ path, event }]) => [path, event?.type])).toEqual([
        ['toppings', 'change'],
        ['base', 'change'],
      ])
    })

    it('keeps its values through a reset that has nothing to undo', async () => {
      const { form, expectAll } = await open()
      await page.getByRole('button', { name: 'Reset' }).click()
      await expectAll(usual, false)
      form.reset()
      await expectAll(usual, false)
    })
  })
})
