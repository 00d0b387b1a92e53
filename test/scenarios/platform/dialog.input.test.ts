import { describe, expect, it, vi } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { button, click, control, type } from '../user'
import DialogFormSvelte from './DialogForm.svelte'
import DialogFormVue from './DialogForm.vue'

const text = (selector: string) => document.querySelector(selector)!.textContent

describe.each(inBoth(DialogFormVue, DialogFormSvelte))('a form in a dialog in $framework', ({ render }) => {
  async function open(options: object, method?: string) {
    const dialog = render({ options, method }).page.querySelector('dialog')!
    dialog.showModal()
    await settle()
    return dialog
  }

  it.each([
    ['valid', 'Paint'],
    ['invalid', ''],
  ])('closes on Cancel while %s, and sends nothing', async (_, keys) => {
    const onSubmit = vi.fn()
    const dialog = await open({ onSubmit })
    await type('title', keys)
    await click(button('Cancel'))
    expect([dialog.open, dialog.returnValue, onSubmit.mock.calls]).toEqual([false, 'cancel', []])
    expect([text('[role=alert]'), text('h1')]).toEqual(['', '0'])
  })

  it('does not take Cancel for a draft', async () => {
    const send = vi.fn()
    const dialog = await open({ onSubmit: send, onSubmitDraft: send })
    await click(button('Cancel'))
    expect([dialog.open, send.mock.calls]).toEqual([false, []])
  })

  it('closes on Cancel while a save hangs', async () => {
    const onSubmit = vi.fn(() => new Promise(() => {}))
    const dialog = await open({ onSubmit })
    await type('title', 'Paint{Enter}')
    await click(button('Cancel'))
    expect([dialog.open, onSubmit.mock.calls.length]).toEqual([false, 1])
  })

  it('sends nothing when Cancel is pressed while a check runs', async () => {
    const check = Promise.withResolvers<undefined>()
    const onSubmit = vi.fn()
    const dialog = await open({ onSubmit, rules: { title: () => check.promise } })
    await type('title', 'Paint{Enter}')
    await click(button('Cancel'))
    check.resolve(undefined)
    await settle()
    expect([dialog.open, onSubmit.mock.calls]).toEqual([false, []])
  })

  it('saves when it is opened again after Cancel', async () => {
    const onSubmit = vi.fn()
    const dialog = await open({ onSubmit })
    await click(button('Cancel'))
    expect(dialog.open).toBe(false)
    dialog.showModal()
    await type('title', 'Paint{Enter}')
    expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ title: 'Paint' }])
  })

  describe('with `method="dialog"`', () => {
    it('closes on a `formnovalidate` button, and sends nothing', async () => {
      const onSubmit = vi.fn()
      const dialog = await open({ onSubmit }, 'dialog')
      await type('title', 'Paint')
      await click(button('Close'))
      expect([dialog.open, dialog.returnValue, onSubmit.mock.calls]).toEqual([false, 'close', []])
    })

    it('stays open while invalid, and closes once mended', async () => {
      const dialog = await open({}, 'dialog')
      await click(button('Save'))
      expect([dialog.open, document.activeElement]).toEqual([true, control('title')])
      await type('title', 'Paint{Enter}')
      expect([dialog.open, dialog.returnValue]).toEqual([false, 'save'])
    })

    it("gives Save to `onSubmit`, and stays open for the server's error", async () => {
      const dialog = await open({ onSubmit: async () => ({ errors: { title: 'Taken' } }) }, 'dialog')
      await type('title', 'Paint{Enter}')
      expect([dialog.open, text('[role=alert]')]).toEqual([true, 'Taken'])
    })
  })
})
