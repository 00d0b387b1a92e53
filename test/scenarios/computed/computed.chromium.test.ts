import type { FormStore } from 'form-payload-kit'
import { describe, expect, it, vi } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { shown } from '../gestures'
import { button, click, control, type } from '../user'
import OrderTotalSvelte from './OrderTotal.svelte'
import OrderTotalVue from './OrderTotal.vue'

function order(id: number, ...quantities: number[]) {
  const lines = quantities.map((qty) => ({ qty, cost: qty * 10 }))
  return { id, lines, total: lines.reduce((sum, line) => sum + line.cost, 0) }
}

/** The payload that the page renders, and its computed controls, all agree with this order. */
function expectOrder(payload: ReturnType<typeof order>, dirty: boolean) {
  expect(shown()).toEqual({ payload, dirty })
  const texts = [...document.querySelectorAll<HTMLInputElement>('[readonly]')].map((input) => input.value)
  expect(texts).toEqual([...payload.lines.map((line) => line.cost), payload.total].map(String))
}

describe.each(inBoth(OrderTotalVue, OrderTotalSvelte))('a computed total in $framework', ({ render }) => {
  async function open(...records: object[]) {
    let form!: FormStore<any>
    const onSubmit = vi.fn()
    render({ records, onSubmit, expose: (store: FormStore) => void (form = store) })
    await settle()
    return { form, saved: () => onSubmit.mock.calls.map(([data]) => data) }
  }

  it('follows each keystroke, and is clean again when the edit is undone', async () => {
    await open(order(1, 1, 2))
    expectOrder(order(1, 1, 2), false)
    await type('lines[0].qty', '5')
    expectOrder(order(1, 15, 2), true)
    await type('lines[0].qty', '{Backspace}')
    expectOrder(order(1, 1, 2), false)
  })

  it('is saved as it shows', async () => {
    const { saved } = await open(order(1, 1, 2))
    await type('lines[1].qty', '0{Enter}')
    expect(saved()).toEqual([order(1, 1, 20)])
  })

  it('follows rows that come and go', async () => {
    await open(order(1, 3, 2))
    await click(button('Add'))
    expectOrder(order(1, 3, 2, 1), true)
    await click(button('Remove 0'))
    expectOrder(order(1, 2, 1), true)
  })

  it('follows a `set`', async () => {
    const { form } = await open(order(1, 1, 2))
    form.set('lines[0].qty', 4)
    await settle()
    expectOrder(order(1, 4, 2), true)
  })

  it('follows a `set` of the whole list', async () => {
    const { form } = await open(order(1, 1, 2))
    form.set('lines', [{ qty: 1 }, { qty: 7 }])
    await settle()
    expectOrder(order(1, 1, 7), true)
  })

  it('follows state from outside the form', async () => {
    await open(order(1, 1, 2))
    await click(button('Ship'))
    expectOrder({ ...order(1, 1, 2), total: 35 }, true)
  })

  it('returns with a reset, and follows the next edit', async () => {
    await open(order(1, 1, 2))
    await type('lines[0].qty', '5')
    await click(button('Reset'))
    expectOrder(order(1, 1, 2), false)
    await type('lines[0].qty', '5')
    expectOrder(order(1, 15, 2), true)
  })

  it('is that of another record, and follows the next edit', async () => {
    await open(order(1, 1, 2), order(2, 4))
    await type('lines[0].qty', '5')
    await click(button('Next'))
    expectOrder(order(2, 4), false)
    await type('lines[0].qty', '0')
    expectOrder(order(2, 40), true)
  })

  it('adds up an edit and a refetch', async () => {
    await open(order(1, 1, 2), order(1, 1, 3))
    await type('lines[0].qty', '5')
    await click(button('Next'))
    expectOrder(order(1, 15, 3), true)
  })

  describe('that the record does not hold', () => {
    const bare = (id: number, qty: number) => ({ id, lines: [{ qty }] })
    const total = () => [control('total').value, shown().payload.total, shown().dirty]

    it('follows an edit, and returns with a reset', async () => {
      await open(bare(1, 1))
      expect(total()).toEqual(['10', '10', false])
      await type('lines[0].qty', '5')
      expect(total()).toEqual(['150', '150', true])
      await click(button('Reset'))
      expect(total()).toEqual(['10', '10', false])
    })

    it('stays through a reset that changes nothing', async () => {
      await open(bare(1, 1))
      await click(button('Reset'))
      expect(total()).toEqual(['10', '10', false])
    })

    it.each([1, 4])('is that of another record with a quantity of %s, which is clean', async (qty) => {
      await open(bare(1, 1), bare(2, qty))
      await click(button('Next'))
      expect(total()).toEqual([`${qty}0`, `${qty}0`, false])
    })
  })
})
