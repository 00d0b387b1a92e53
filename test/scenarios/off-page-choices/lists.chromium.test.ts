import { describe, expect, it, vi } from 'vitest'
import { click, shown } from '../gestures'
import { chosen, filter, letters, pickers, ticked, toggle } from './picker'

const lists = [
  { kind: 'checkbox', reuse: false },
  { kind: 'checkbox', reuse: true },
  { kind: 'select', reuse: true },
]

describe.each(pickers)('$framework', ({ open }) => {
  describe.each(lists)('a $kind list, elements reused: $reuse', (list) => {
    const paged = { ...list, pageSize: 2 }

    describe('that is filtered', () => {
      it.each([[true], [['sel']]])(
        'sends a choice that is off the page, keepRemoved: %j',
        async (keepRemoved) => {
          const saved = await open({ ...list, items: ['a', 'b', 'c'] }, { keepRemoved })
          await toggle('a')
          await filter('bc')
          expect([chosen(), ticked()]).toEqual([['a'], []])
          await toggle('b')
          await click('Save')
          expect(saved).toEqual([['a', 'b']])
          await filter('')
          expect([chosen(), ticked()]).toEqual(Array(2).fill(['a', 'b']))
        },
      )

      it('stays a list while one choice shows, or none', async () => {
        await open(list)
        await toggle('a')
        await filter('b')
        await toggle('b')
        expect(chosen()).toEqual(['a', 'b'])
        await filter('z')
        expect(chosen()).toEqual(['a', 'b'])
        await filter('c')
        await toggle('c')
        expect([chosen(), ticked()]).toEqual([['a', 'b', 'c'], ['c']])
      })

      it('forgets a choice that is unticked after its return', async () => {
        const saved = await open(list, { initial: { sel: ['a', 'c'] } })
        await filter('bc')
        await filter('')
        await toggle('a')
        await filter('bc')
        await toggle('b')
        await filter('')
        expect(ticked()).toEqual(['b', 'c'])
        await click('Save')
        expect(saved[0].toSorted()).toEqual(['b', 'c'])
      })

      it('is not edited by filtering', async () => {
        const onChange = vi.fn()
        await open(list, { initial: { sel: ['d', 'a'] }, onChange })
        for (const text of ['ab', 'cd', 'z', 'e', '']) {
          await filter(text)
          expect(shown()).toEqual({ sel: ['d', 'a'], dirty: false })
        }
        expect(ticked()).toEqual(['a', 'd'])
        expect(onChange).not.toHaveBeenCalled()
      })

      it('tells onChange and the rules about all of the choices', async () => {
        const onChange = vi.fn()
        const rules = { sel: (sel: string[]) => (sel.length < 2 ? 'Choose two.' : undefined) }
        const saved = await open(list, { onChange, rules })
        await toggle('a')
        await filter('bc')
        await click('Save')
        await toggle('b')
        await click('Save')
        expect(onChange.mock.calls.map(([{ value }]) => value)).toEqual([['a'], ['a', 'b']])
        expect(saved).toEqual([['a', 'b']])
      })
    })

    describe('that is paged', () => {
      it('gathers the choices of every page, and shows each on its own', async () => {
        const saved = await open(paged)
        for (const label of ['a', 'd']) {
          await toggle(label)
          await click('Next')
          expect(ticked()).toEqual([])
        }
        await toggle('e')
        await click('Previous')
        expect(ticked()).toEqual(['d'])
        await click('Previous')
        expect(ticked()).toEqual(['a'])
        await click('Save')
        expect(saved[0].toSorted()).toEqual(['a', 'd', 'e'])
      })

      it('keeps saved choices that were never rendered', async () => {
        const saved = await open(paged, { initial: { sel: ['a', 'f', 'retired'] } })
        await toggle('b')
        await toggle('a')
        await click('Save')
        expect(saved[0].toSorted()).toEqual(['b', 'f', 'retired'])
        await click('Next')
        await click('Next')
        expect(ticked()).toEqual(['f'])
      })

      it.each(['a', 'b'])('is clean again when a click on %s is undone', async (label) => {
        await open(paged, { initial: { sel: ['a', 'e'] } })
        await toggle(label)
        await click('Next')
        expect(shown().dirty).toBe(true)
        await click('Previous')
        await toggle(label)
        expect(shown()).toEqual({ sel: ['a', 'e'], dirty: false })
      })

      it.each([[undefined], [{ sel: ['b', 'e'] }]])('resets every page to %j', async (initial) => {
        await open(paged, { initial })
        await toggle('a')
        await click('Next')
        await toggle('c')
        await click('Reset')
        expect([shown(), ticked()]).toEqual([{ sel: initial?.sel ?? [], dirty: false }, []])
        await click('Previous')
        expect(ticked()).toEqual(initial ? ['b'] : [])
      })

      it('lets set replace the choices of every page', async () => {
        await open(paged)
        await toggle('a')
        await click('Next')
        await click('Last two')
        await toggle('c')
        expect(chosen()).toEqual(['c', 'e', 'f'])
        await click('None')
        await toggle('d')
        await click('Previous')
        expect([chosen(), ticked()]).toEqual([['d'], []])
      })

      it('keeps numbers as numbers', async () => {
        await open({ ...paged, items: [1, 2, 3, 4, 5, 6] }, { initial: { sel: [1, 5] } })
        await click('Next')
        await toggle('3')
        expect(chosen()).toEqual([1, 3, 5])
        await click('Previous')
        await toggle('1')
        expect(chosen()).toEqual([3, 5])
      })

      it('keeps objects, and knows a saved copy by its id', async () => {
        const items = letters.map((name, id) => ({ id, name }))
        const saved = await open(
          { ...paged, items },
          { initial: { sel: [{ ...items[2] }, { ...items[5] }] } },
        )
        await toggle('a')
        await click('Next')
        expect(ticked()).toEqual(['c'])
        await toggle('c')
        await toggle('d')
        await click('Save')
        expect(saved[0].toSorted((x: any, y: any) => x.id - y.id)).toEqual([items[0], items[3], items[5]])
        await click('Previous')
        expect(ticked()).toEqual(['a'])
      })
    })
  })

  describe.each(['checkbox', 'select'])('a %s list that keepRemoved does not cover', (kind) => {
    it.each([[false], [['other']]])('drops a choice that leaves, keepRemoved: %j', async (keepRemoved) => {
      const saved = await open({ kind }, { keepRemoved })
      await toggle('a')
      await filter('bc')
      expect(chosen()).toEqual([])
      await toggle('b')
      await click('Save')
      expect(saved).toEqual([['b']])
    })
  })
})
