import type { FormStore } from 'form-payload-kit'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { settle } from '../frameworks'
import { button, click, control, type } from '../user'
import { alerts, invoice, invoicePages, text } from './invoice-page'

interface Context {
  form: FormStore<any>
  payload: any
}

describe.each(invoicePages)('`onSubmit` in $framework', ({ open }) => {
  it.each([
    ['at once', (work: () => void) => work()],
    ['after a wait', (work: () => void) => Promise.resolve().then(work)],
  ])('fails when it calls `setErrors` %s', async (_, run) => {
    const { state } = await open({
      onSubmit: ({ code }: typeof invoice, { form }: Context) =>
        run(() => code === 'a' && form.setErrors({ code: 'Taken' })),
    })
    await type('code', 'a')
    await click(button('Save'))
    expect([alerts(), state().succeeded]).toEqual([['code: Taken'], false])
    expect(document.activeElement).toBe(control('code'))
    await type('code', 'b')
    expect(alerts()).toEqual([])
    await click(button('Save'))
    expect([alerts(), state().succeeded]).toEqual([[], true])
  })

  it("fails when it calls the outer form's `setErrors`, for the form as a whole", async () => {
    const { form } = await open({ onSubmit: async () => form.setErrors({ '': 'Locked' }) })
    expect(await form.submit()).toBe(false)
    await settle()
    expect(alerts()).toEqual([': Locked'])
  })

  it('succeeds when it only clears the errors', async () => {
    const { state } = await open({ onSubmit: (_: unknown, { form }: Context) => form.setErrors({}) })
    await click(button('Save'))
    expect(state().succeeded).toBe(true)
  })

  it('succeeds though errors were set before the submit', async () => {
    const { form, state } = await open()
    form.setErrors({ code: 'Taken' })
    await click(button('Save'))
    expect([alerts(), state().succeeded]).toEqual([[], true])
  })

  it.each([
    ['text', z.string()],
    ['an optional email', z.email().optional()],
  ])('gets a `payload` that a server can give to the same schema, with %s blank', async (_, code) => {
    const schema = z.object({ code, price: z.number().transform((n) => n * 100) })
    const onSubmit = vi.fn()
    await open({ schema, onSubmit })
    await type('price', '{Backspace}2{Enter}')
    const [data, { payload }] = onSubmit.mock.calls[0]!
    expect([data.price, payload.price]).toEqual([200, 2])
    expect(schema.parse(JSON.parse(JSON.stringify(payload)))).toEqual(data)
  })

  it('gets a `payload` that later typing does not change, and that it may change', async () => {
    let sent: any
    const { state } = await open({
      onSubmit(_: unknown, { payload }: Context) {
        sent = payload
        payload.lines[0].sku = 'Z'
      },
    })
    await type('code', 'a{Enter}b')
    expect([sent.code, state().payload]).toEqual(['a', { ...invoice, code: 'ab' }])
  })

  it('gets a list that began at the first push', async () => {
    const onSubmit = vi.fn()
    await open({ onSubmit })
    await click(button('Tag'))
    expect(text('h2')).toBe('new')
    await click(button('Tag'))
    await click(button('Save'))
    expect(onSubmit.mock.calls[0]![0].tags).toEqual(['new', 'new'])
  })

  it('leaves no error under a name that every object has', async () => {
    const { state } = await open({ onSubmit: () => ({ errors: { code: 'Taken' } }) })
    expect([text('h3'), state().errors.constructor]).toEqual(['', undefined])
    await click(button('Save'))
    expect([alerts(), text('h3'), state().errors.constructor]).toEqual([['code: Taken'], '', undefined])
    await click(button('Reset'))
    expect([text('h3'), state().errors.constructor]).toEqual(['', undefined])
  })
})
