import type { FormStore } from 'form-payload-kit'
import { describe, expect, it, vi } from 'vitest'
import { settle } from '../frameworks'
import { button, click, control, press, type } from '../user'
import { changed, invoice, invoicePages } from './invoice-page'

const code = () => [control('code').value, changed()]

describe.each(invoicePages)('a save that comes back in $framework', ({ open }) => {
  it('shows what the server made of the text, and is clean', async () => {
    const { bring } = await open()
    await type('code', 'inv-2{Enter}')
    await bring({ code: 'INV-2' })
    expect(code()).toEqual(['INV-2', ''])
  })

  it.each([
    ['at once', (work: () => void) => work()],
    ['after a wait', (work: () => void) => Promise.resolve().then(work)],
  ])('does so when `onSubmit` sets it %s', async (_, run) => {
    const { state } = await open({
      onSubmit: (data: typeof invoice, { form }: { form: FormStore<any> }) =>
        run(() => form.setInitial({ ...data, code: data.code.toUpperCase() })),
    })
    await type('code', 'inv-2{Enter}')
    expect([code(), state().succeeded]).toEqual([['INV-2', ''], true])
    await type('code', 'b{Enter}')
    expect(code()).toEqual(['INV-2B', ''])
  })

  it('takes a rounded number, a blanked text and a rewritten cell', async () => {
    const { bring, state } = await open()
    await type('code', ' ')
    await type('price', '9')
    await type('lines[0].sku', 'b{Enter}')
    const saved = { ...invoice, code: null, price: 20, lines: [{ id: 11, sku: 'AB' }] }
    await bring(saved)
    expect([state().payload, code()]).toEqual([saved, ['', '']])
    expect([control('price').value, control('lines[0].sku').value]).toEqual(['20', 'AB'])
  })

  it('keeps a field that was edited again while the save was in flight', async () => {
    const answer = Promise.withResolvers<undefined>()
    const { bring } = await open({ onSubmit: () => answer.promise })
    await type('price', '9')
    await type('code', 'inv-2{Enter}')
    await press('b')
    await click(control('paid'))
    answer.resolve(undefined)
    await settle()
    await bring({ code: 'INV-2', price: 20 })
    expect([code(), control('price').value, control('paid').checked]).toEqual([
      ['inv-2b', 'code,paid'],
      '20',
      true,
    ])
  })

  it('keeps a field that was put back to its old value while the save was in flight', async () => {
    const { bring } = await open()
    await click(control('paid'))
    await click(button('Save'))
    await click(control('paid'))
    await bring({ paid: true })
    expect([control('paid').checked, changed()]).toEqual([false, 'paid'])
  })

  it('keeps what was sent through a stale refetch, and then takes the fresh one', async () => {
    const { bring } = await open()
    await type('code', 'inv-2{Enter}')
    await bring()
    expect(code()).toEqual(['inv-2', 'code'])
    await bring({ code: 'INV-2' })
    expect(code()).toEqual(['INV-2', ''])
  })

  it('keeps a later edit that happens to repeat what was once sent', async () => {
    const { bring } = await open()
    await type('code', 'a{Enter}')
    await bring({ code: 'A' })
    await type('code', '{Backspace}a')
    await bring({ code: 'B' })
    expect(code()).toEqual(['a', 'code'])
  })

  it.each([
    ['was refused', { onSubmit: () => ({ errors: { price: 'Too low' } }) }],
    ['threw', { onSubmit: () => Promise.reject(new Error('Offline')) }],
    ['failed a check', { rules: { price: () => 'Too low' } }],
    ['set errors', { onSubmit: (_: unknown, { form }: any) => form.setErrors({ price: 'Too low' }) }],
  ])('keeps the typing through a refetch when the submit %s', async (_, options) => {
    const { bring } = await open(options)
    await type('code', 'inv-2{Enter}')
    await bring({ code: 'THEIRS' })
    expect(code()).toEqual(['inv-2', 'code'])
  })

  it('takes a draft for no save', async () => {
    const onSubmitDraft = vi.fn()
    const { bring } = await open({ onSubmitDraft })
    await type('code', 'inv-2')
    await click(button('Draft'))
    expect([onSubmitDraft.mock.calls.length, code()]).toEqual([1, ['inv-2', 'code']])
    await bring({ code: 'THEIRS' })
    expect(code()).toEqual(['inv-2', 'code'])
    await click(button('Reset'))
    expect(code()).toEqual(['THEIRS', ''])
  })

  describe('with a new row', () => {
    const [old] = invoice.lines
    const theirs = { id: 12, sku: 'Theirs' }

    async function saveRow() {
      const app = await open()
      await click(button('Add'))
      await type('lines[1].sku', 'mine{Enter}')
      return { ...app, lines: () => app.state().payload.lines }
    }

    it("gives it the server's id and text", async () => {
      const { bring, lines } = await saveRow()
      await bring({ lines: [old, { id: 13, sku: 'MINE' }] })
      expect([lines(), changed()]).toEqual([[old, { id: 13, sku: 'MINE' }], ''])
    })

    it('has it once when the server works out one of its values', async () => {
      const { form, bring, state } = await open()
      form.append('lines', { sku: '', total: 0 })
      await settle()
      await type('lines[1].sku', 'mine{Enter}')
      const lines = [old, { id: 13, sku: 'mine', total: 50 }]
      await bring({ lines })
      expect([state().payload.lines, changed()]).toEqual([lines, ''])
    })

    it("does not take somebody else's new row for it", async () => {
      const { bring, lines } = await saveRow()
      await bring({ lines: [old, theirs] })
      expect(lines()).toContainEqual({ sku: 'mine' })
      await bring({ lines: [old, theirs, { id: 13, sku: 'mine' }] })
      expect([lines(), changed()]).toEqual([[old, theirs, { id: 13, sku: 'mine' }], ''])
    })

    it("does not write a later edit into somebody else's new row", async () => {
      const { bring, lines } = await saveRow()
      await press('!')
      await bring({ lines: [old, theirs] })
      expect(lines()).toContainEqual({ sku: 'mine!' })
    })

    it("finds it beside somebody else's, though the server rewrote it", async () => {
      const { bring, lines } = await saveRow()
      await bring({ lines: [old, theirs, { id: 13, sku: 'MINE' }] })
      expect([lines(), changed()]).toEqual([[old, theirs, { id: 13, sku: 'MINE' }], ''])
    })
  })
})
