import { describe, expect, it, vi } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { button, click, press } from '../user'
import FadingRowsSvelte from './FadingRows.svelte'
import FadingRowsVue from './FadingRows.vue'

const a = { id: 1, sku: 'a', size: 'S' }
const b = { id: 2, sku: 'b', size: 'M' }
const c = { id: 3, sku: 'c', size: 'L' }

const rows = () => [...document.querySelectorAll('fieldset')]
const shown = (row: Element) => ({
  sku: row.querySelector('input')!.value,
  size: row.querySelector<HTMLInputElement>(':checked')?.value,
})

async function endFade(left: number) {
  await vi.waitFor(() => {
    for (const animation of document.getAnimations()) animation.finish()
    expect(rows()).toHaveLength(left)
  })
  await settle()
}

describe.each(inBoth(FadingRowsVue, FadingRowsSvelte))('a row that fades out in $framework', ({ render }) => {
  async function open(owner: string) {
    let payload!: () => unknown
    const onSave = vi.fn()
    render({
      owner,
      onSave,
      initial: { lines: [a, b, c] },
      expose: (get: () => unknown) => void (payload = get),
    })
    await settle()
    function expectLines(elements: Element[], lines: (typeof a)[]) {
      expect(payload()).toEqual({ lines })
      expect(elements.map(shown)).toEqual(lines.map(({ sku, size }) => ({ sku, size })))
    }
    return { onSave, expectLines }
  }

  describe.each(['store', 'object', 'app'])('from a list of the %s', (owner) => {
    it.each([0, 1, 2])('leaves the other rows right, during and after the fade of row %i', async (index) => {
      const { expectLines } = await open(owner)
      const staying = rows().toSpliced(index, 1)
      const lines = [a, b, c].toSpliced(index, 1)
      await click(button('Remove', rows()[index]))
      expect(rows()).toHaveLength(3)
      // Nothing tells the store that the app has dropped its last row, until that is off the page.
      if (owner !== 'app' || index < 2) expectLines(staying, lines)

      await click(staying[1]!.querySelector('[value=S]')!)
      staying[1]!.querySelector('input')!.focus()
      await press('{End}!')
      await endFade(2)
      expectLines(staying, [lines[0]!, { ...lines[1]!, sku: `${lines[1]!.sku}!`, size: 'S' }])
    })

    it.each([
      [0, 1],
      [1, 0],
    ])('may be joined by a second: row %i, then row %i', async (one, other) => {
      const { expectLines } = await open(owner)
      const [first, second, third] = [one, other, 2].map((index) => rows()[index])
      await click(button('Remove', first))
      await click(button('Remove', second))
      expectLines([third!], [c])
      await endFade(1)
      expectLines(rows(), [c])
    })
  })

  it.each([0, 2])('is neither checked nor submitted as row %i', async (index) => {
    const { onSave } = await open('store')
    rows()[index]!.querySelector('input')!.focus()
    await press('{End}{Backspace}')
    await click(button('Remove', rows()[index]))
    await click(button('Save'))
    expect(rows()).toHaveLength(3)
    expect(onSave.mock.calls).toEqual([[{ lines: [a, b, c].toSpliced(index, 1) }]])
  })

  it.each([0, 2])('returns as row %i on a reset during the fade', async (index) => {
    const { expectLines } = await open('store')
    await click(button('Remove', rows()[index]))
    await click(button('Reset'))
    await endFade(3)
    expectLines(rows(), [a, b, c])
  })
})
