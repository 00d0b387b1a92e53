import { describe, expect, it } from 'vitest'
import { click, shown } from '../gestures'
import { filter, letters, pickers, ticked, toggle } from './picker'

describe.each(pickers)('$framework', ({ open }) => {
  describe.each([false, true])('radios that are filtered, elements reused: %s', (reuse) => {
    const radios = { kind: 'radio', reuse }

    it('keep the choice while it is off the page, and show it on its return', async () => {
      const saved = await open(radios)
      await toggle('a')
      for (const text of ['bc', 'c', 'z', 'de']) {
        await filter(text)
        expect([shown().sel, ticked()]).toEqual(['a', []])
      }
      await click('Save')
      expect(saved).toEqual(['a'])
      await filter('')
      expect(ticked()).toEqual(['a'])
    })

    it('replace that choice with a new one', async () => {
      await open(radios)
      await toggle('a')
      await filter('bc')
      await toggle('c')
      await filter('')
      expect([shown().sel, ticked()]).toEqual(['c', ['c']])
    })

    it('keep a saved choice that was never rendered, and reset to it', async () => {
      const saved = await open({ ...radios, pageSize: 2 }, { initial: { sel: 'e' } })
      await click('Next')
      expect([shown(), ticked()]).toEqual([{ sel: 'e', dirty: false }, []])
      await toggle('c')
      await click('Next')
      expect([shown(), ticked()]).toEqual([{ sel: 'c', dirty: true }, []])
      await click('Previous')
      await click('Reset')
      await click('Save')
      expect([saved, shown().dirty, ticked()]).toEqual([['e'], false, []])
    })

    it('keep an object', async () => {
      const items = letters.map((name, id) => ({ id, name }))
      await open({ ...radios, items })
      await toggle('b')
      await filter('cd')
      expect([shown().sel, ticked()]).toEqual([items[1], []])
      await filter('bc')
      expect([shown().sel, ticked()]).toEqual([items[1], ['b']])
    })
  })

  it('drops a chosen radio that leaves without keepRemoved', async () => {
    await open({ kind: 'radio' }, { keepRemoved: false })
    await toggle('a')
    await filter('bc')
    expect(shown().sel).toBeNull()
  })
})
