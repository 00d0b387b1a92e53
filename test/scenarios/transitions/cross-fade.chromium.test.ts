import { describe, expect, it, vi } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { click, press, shown } from '../gestures'
import SvelteCrossFade from './CrossFade.svelte'
import VueCrossFade from './CrossFade.vue'
import { clickOn, locate } from './locate'
import { all, endTransitions } from './motion'
import { submitNatively } from './native-submit'

const looks = '[data-look]'
const controls = (look: number) => all(`[data-look="${look}"][name=x], [data-look="${look}"] [name=x]`)

type Edit = (look: number) => Promise<unknown>
const typing = (keys: string): Edit => {
  return async (look) => {
    await clickOn(controls(look)[0]!)
    await press(`{End}${keys}`)
  }
}
const ticking = (...indexes: number[]): Edit => {
  return async (look) => {
    for (const index of indexes) await clickOn(controls(look)[index]!)
  }
}
const choosing = (...values: string[]): Edit => {
  return (look) => locate(controls(look)[0]!).selectOptions(values).then(settle)
}

/** What the user sees in the controls of one look. */
function showing(look: number) {
  return controls(look)
    .flatMap((control) => {
      if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map(({ value }) => value)
      return ['radio', 'checkbox'].includes(control.type) && !control.checked ? [] : control.value
    })
    .join()
}

const kinds: [kind: string, edit: Edit, value: unknown, seen: string, again: Edit, next: unknown][] = [
  ['bare', typing('typed'), 'typed', 'typed', typing('!'), 'typed!'],
  ['text', typing('typed'), 'typed', 'typed', typing('!'), 'typed!'],
  ['textarea', typing('typed'), 'typed', 'typed', typing('!'), 'typed!'],
  ['number', typing('4'), 4, '4', typing('2'), 42],
  ['switch', ticking(0), true, 'on', ticking(0), false],
  ['select', choosing('b'), 'b', 'b', choosing('c'), 'c'],
  ['multi-select', choosing('a', 'c'), ['a', 'c'], 'a,c', choosing('b'), ['b']],
  ['radio', ticking(1), 'b', 'b', ticking(2), 'c'],
  ['checkbox', ticking(0, 2), ['a', 'c'], 'a,c', ticking(0), ['c']],
]

describe.each(inBoth(VueCrossFade, SvelteCrossFade))('$framework', ({ render }) => {
  describe.each(['css', 'script'])('a cross-fade by %s', (motion) => {
    // What drives the motion has no bearing on the kind of control.
    describe.each(motion === 'css' ? kinds : kinds.slice(0, 2))(
      'of a %s control',
      (kind, edit, value, seen, again, next) => {
        it('hands the value to the new control, which is then the only one read', async () => {
          const onSubmit = vi.fn()
          render({ kind, motion, options: { keepRemoved: true, onSubmit } })
          await edit(0)
          await click('Swap')
          expect(all(looks)).toHaveLength(2)
          expect([shown().payload, showing(1)]).toEqual([{ x: value }, seen])
          await again(1)
          expect(shown().payload).toEqual({ x: next })
          await click('Save')
          expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ x: next }])
          await endTransitions(looks, 1)
          expect(shown().payload).toEqual({ x: next })
        })

        it('sends the value once in a native submit, and still has it after the fade', async () => {
          render({ kind, motion, options: { keepRemoved: true } })
          await edit(0)
          await click('Swap')
          expect(await submitNatively()).toBe(`x=${seen.replaceAll(',', '&x=')}`)
          expect(all(looks)).toHaveLength(2)
          await endTransitions(looks, 1)
          expect([shown().payload, showing(1)]).toEqual([{ x: value }, seen])
        })
      },
    )

    const open = (options?: object, kind = 'text') => render({ kind, motion, options })

    it.each(['bare', 'text'])('keeps the typing through swaps that overlap: %s', async (kind) => {
      open({ keepRemoved: true }, kind)
      await typing('a')(0)
      await click('Swap')
      await typing('b')(1)
      await click('Swap')
      await typing('c')(2)
      expect([shown().payload, showing(2)]).toEqual([{ x: 'abc' }, 'abc'])
      await endTransitions(looks, 1)
      expect([shown().payload, showing(2)]).toEqual([{ x: 'abc' }, 'abc'])
    })

    it('prefers the typing to the record', async () => {
      open({ initial: { x: 'saved' }, keepRemoved: true })
      await typing('!')(0)
      await click('Swap')
      expect([shown().payload, showing(1)]).toEqual([{ x: 'saved!' }, 'saved!'])
      await endTransitions(looks, 1)
      expect([shown().payload, shown().dirty]).toEqual([{ x: 'saved!' }, true])
    })

    it('does not lose the typing without keepRemoved', async () => {
      open({}, 'bare')
      await typing('typed')(0)
      await click('Swap')
      expect([shown().payload, showing(1)]).toEqual([{ x: 'typed' }, 'typed'])
      await endTransitions(looks, 1)
      expect([shown().payload, showing(1)]).toEqual([{ x: 'typed' }, 'typed'])
    })

    it('is not an edit', async () => {
      const onChange = vi.fn()
      open({ initial: { x: 'b' }, onChange }, 'radio')
      await click('Swap')
      expect([shown().dirty, showing(1)]).toEqual([false, 'b'])
      await endTransitions(looks, 1)
      expect([shown().payload, shown().dirty, showing(1)]).toEqual([{ x: 'b' }, false, 'b'])
      expect(onChange).not.toHaveBeenCalled()
    })

    it.each([
      ['Set', 'set'],
      ['Reset', 'saved'],
    ])('lets %s reach the new control during the fade', async (command, x) => {
      open({ initial: { x: 'saved' } })
      await typing('!')(0)
      await click('Swap')
      await click(command)
      expect([shown().payload, showing(1)]).toEqual([{ x }, x])
      await endTransitions(looks, 1)
      expect([shown().payload, showing(1)]).toEqual([{ x }, x])
    })

    it('checks and focuses the new control, and not the blank one that leaves', async () => {
      const onSubmit = vi.fn()
      open({ onSubmit })
      await click('Swap')
      await click('Save')
      expect(Object.keys(shown().errors)).toEqual(['x'])
      expect(document.activeElement).toBe(controls(1)[0])
      await press('ok{Enter}')
      expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ x: 'ok' }])
    })

    it('keeps one value in a bound object', async () => {
      open()
      await typing('typed')(0)
      await click('Swap')
      expect([shown().payload, showing(1)]).toEqual([{ x: 'typed' }, 'typed'])
      await typing('!')(1)
      await endTransitions(looks, 1)
      expect([shown().payload, showing(1)]).toEqual([{ x: 'typed!' }, 'typed!'])
    })
  })
})
