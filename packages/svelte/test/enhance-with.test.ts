import { enhanceWith } from 'form-payload-kit/svelte'
import { describe, expect, it, vi } from 'vitest'
import { live } from '../../core/test/store/live'
import { settle, type } from '../../core/test/store/user'

const FORM = `
  <input name="title" required><input name="paid" type="checkbox">
  <input name="token" value="t" data-payload-ignore><button name="go" value="save">Save</button>`

/** Calls the submit function as SvelteKit does: from a `submit` listener that ignores `defaultPrevented`. */
function enhanced(options?: Parameters<typeof live>[1], settings?: Parameters<typeof enhanceWith>[1]) {
  const page = live(FORM, { initial: { id: 7, title: 'Old' }, ...options })
  const submit = enhanceWith(page.form, settings)
  const update = vi.fn(async () => undefined)
  const requests: { body: object; abort(): void; answer(result: any): Promise<void> }[] = []
  page.element.addEventListener('submit', (event) => {
    event.preventDefault()
    const formData = new FormData(page.element, event.submitter)
    const controller = new AbortController()
    const callback = submit({ formData, controller, submitter: event.submitter })
    requests.push({
      body: Object.fromEntries(formData),
      abort: () => controller.abort(),
      answer: (result) => callback({ result, update }),
    })
  })
  const save = (title: string) => {
    type(page.control('title'), title)
    page.control('go').click()
  }
  return { ...page, requests, update, save }
}

describe('enhanceWith', () => {
  it('sends the payload with its control-less values, the button and what lies outside it', () => {
    const { save, requests } = enhanced()
    save('New')
    expect(requests[0]!.body).toEqual({ id: '7', title: 'New', paid: 'false', token: 't', go: 'save' })
  })

  it('sends nothing for an invalid form', () => {
    const { save, requests, state } = enhanced()
    save('')
    expect([requests, Object.keys(state().errors)]).toEqual([[], ['title']])
  })

  it('sends once after an async check, however often it is clicked', async () => {
    const { save, control, requests, state } = enhanced({ rules: { title: async () => undefined } })
    save('New')
    control('go').click()
    await settle()
    control('go').click()
    await settle()
    expect([requests.length, state().submitting]).toEqual([1, true])
  })

  it.each(['success', 'redirect'])('makes what was sent the baseline on %s', async (outcome) => {
    const { save, control, requests, state, form, update } = enhanced()
    save('New')
    type(control('title'), 'Newer')
    await requests[0]!.answer({ type: outcome })
    expect(state()).toMatchObject({ submitting: false, succeeded: true, changed: ['title'] })
    expect(control('title').value).toBe('Newer')
    expect(update).toHaveBeenCalledWith({ reset: false })
    form.reset()
    expect(control('title').value).toBe('New')
  })

  it('returns to the old baseline with `reset`', async () => {
    const { save, control, requests, state } = enhanced({}, { reset: true })
    save('New')
    await requests[0]!.answer({ type: 'success' })
    expect([control('title').value, state().succeeded]).toEqual(['Old', true])
  })

  it("shows a failure's errors and keeps the input", async () => {
    const { save, control, requests, state } = enhanced({}, { reset: true })
    save('New')
    await requests[0]!.answer({ type: 'failure', data: { errors: { title: 'Taken' } } })
    expect(state()).toMatchObject({ errors: { title: 'Taken' }, succeeded: false, dirty: true })
    expect([control('title').value, document.activeElement]).toEqual(['New', control('title')])
  })

  it('puts an error in `submitError`, and stays on the page', async () => {
    const { save, requests, state, update } = enhanced()
    save('New')
    await requests[0]!.answer({ type: 'error', error: 'Down' })
    expect(state()).toMatchObject({ submitError: 'Down', submitting: false, dirty: true })
    expect(update).not.toHaveBeenCalled()
  })

  it('can submit again after an abort', () => {
    const { save, requests } = enhanced()
    save('New')
    requests[0]!.abort()
    save('Newer')
    expect(requests[1]!.body).toMatchObject({ title: 'Newer' })
  })
})
