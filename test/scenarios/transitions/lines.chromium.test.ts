import { describe, expect, it } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { shown } from '../gestures'
import { button, press } from '../user'
import SvelteLines from './Lines.svelte'
import VueLines from './Lines.vue'
import { clickOn } from './locate'
import { all, endTransitions } from './motion'
import { submitNatively } from './native-submit'

const a = { sku: 'a', size: 'S' }
const b = { sku: 'b', size: 'L' }
const c = { sku: 'c', size: 'S' }

const rows = () => all('fieldset')
const query = (lines: (typeof a)[]) =>
  ['order=7', ...lines.map(({ sku, size }, i) => `lines[${i}].sku=${sku}&lines[${i}].size=${size}`)].join('&')

const cases = ['store', 'app'].flatMap((owner) => ['css', 'script'].map((motion) => ({ owner, motion })))

describe.each(inBoth(VueLines, SvelteLines))('$framework', ({ render }) => {
  describe.each(cases)('a row that slides by $motion from a list of the $owner', (props) => {
    async function open(lines = [a, b, c]) {
      render({ ...props, initial: { lines } })
      await settle()
    }

    it.each([0, 1, 2])('is in neither the payload nor a native submit as row %i', async (index) => {
      await open()
      const lines = [a, b, c].toSpliced(index, 1)
      await clickOn(button('Remove', rows()[index]))
      expect(await submitNatively()).toBe(query(lines))
      expect([shown(), rows().length]).toEqual([lines, 3])
      await endTransitions('fieldset', 2)
      expect(shown()).toEqual(lines)
    })

    it.each([0, 2])('does not block a native submit as blank row %i', async (index) => {
      await open([a, b, c].with(index, { sku: '', size: 'L' }))
      await clickOn(button('Remove', rows()[index]))
      expect(await submitNatively()).toBe(query([a, b, c].toSpliced(index, 1)))
    })

    it('leaves nothing to send when every row is on its way out', async () => {
      await open()
      for (const row of rows()) await clickOn(button('Remove', row))
      expect(await submitNatively()).toBe(query([]))
      expect([shown(), rows().length]).toEqual([[], 3])
    })

    it('gives nothing to a new row that takes its name meanwhile', async () => {
      await open()
      const before = rows()
      await clickOn(button('Remove', before[2]))
      await clickOn(button('Add'))
      const added = rows().find((row) => !before.includes(row))!
      await clickOn(added.querySelector('[value=L]')!)
      await clickOn(added.querySelector('input')!)
      await press('d')
      const lines = [a, b, { sku: 'd', size: 'L' }]
      expect(await submitNatively()).toBe(query(lines))
      await endTransitions('fieldset', 3)
      expect(shown()).toEqual(lines)
    })
  })
})
