import { describe, expect, it, vi } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { click, shown } from '../gestures'
import { chosen, ticked } from './picker'
import SvelteVirtual from './Virtual.svelte'
import VueVirtual from './Virtual.vue'

const boxes = () => new Set(document.querySelectorAll('input'))

async function scrollTo(row: number) {
  const list = document.querySelector('section')!
  await new Promise((resolve) => {
    list.addEventListener('scroll', resolve, { once: true })
    list.scrollTop = row * 30
  })
  await settle()
}

describe.each(inBoth(VueVirtual, SvelteVirtual))('$framework', ({ render }) => {
  describe.each([
    { way: 'shifts its values through fixed boxes', recycle: false },
    { way: 'moves a box that scrolls out to the other end', recycle: true },
  ])('a virtual list that $way', ({ recycle }) => {
    it('keeps a tick with its value, and not with its element', async () => {
      const onSubmit = vi.fn()
      render({ recycle, options: { keepRemoved: true, onSubmit } })
      const before = boxes()
      await click('u1')
      await scrollTo(1)
      expect([chosen(), ticked()]).toEqual([['u1'], ['u1']])
      await scrollTo(40)
      expect([chosen(), ticked()]).toEqual([['u1'], []])
      expect([...boxes()].filter((box) => before.has(box))).toHaveLength(4)
      await click('u41')
      await scrollTo(0)
      expect(ticked()).toEqual(['u1'])
      await click('Save')
      expect(onSubmit.mock.calls.map(([{ sel }]) => sel.toSorted())).toEqual([['u1', 'u41']])
    })

    it('shows saved choices as they scroll in, and stays clean until one is unticked', async () => {
      const sel = ['u2', 'u50', 'u90']
      render({ recycle, options: { keepRemoved: true, initial: { sel } } })
      await scrollTo(49)
      expect([shown(), ticked()]).toEqual([{ sel, dirty: false }, ['u50']])
      await click('u50')
      await scrollTo(0)
      await scrollTo(48)
      expect([shown(), ticked()]).toEqual([{ sel: ['u2', 'u90'], dirty: true }, []])
    })
  })
})
