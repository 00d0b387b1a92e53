import { createFormStore } from 'form-payload-kit'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { find, mountPage } from '../mount'
import { live } from '../store/live'
import { settle, type } from '../store/user'
import { handled, invalidNames, native, renderLater, renderRows, slow } from './helpers'

const FORM = '<input name="a" value="x"><button name="go" value="save">Save</button>'
const DRAFT = '<input name="a" required><button name="go" value="draft" formnovalidate>Draft</button>'
const skus = (...list: string[]) => ({ items: list.map((sku) => ({ sku })) })

afterEach(() => void vi.useRealTimers())

describe('with `onSubmit`', () => {
  it('the default is prevented, and the data has the button even if the schema strips it', async () => {
    const { form, control, onSubmit, state } = handled(FORM, { schema: z.object({ a: z.string() }) })
    control('go').click()
    expect(state()).toMatchObject({ submitting: true, submitCount: 1 })
    const [data, context] = onSubmit.mock.calls[0]!
    expect(data).toEqual({ a: 'x', go: 'save' })
    expect([context.form, context.submitter, context.event.defaultPrevented]).toEqual([
      form,
      control('go'),
      true,
    ])
    await settle()
    expect(state()).toMatchObject({ submitting: false, succeeded: true })
  })

  it('a second submit while one runs is ignored', async () => {
    const save = slow()
    const { form, control, state } = live(FORM, { onSubmit: save.run })
    control('go').click()
    control('go').click()
    expect(await form.submit()).toBe(false)
    expect([save.calls.length, state().submitCount]).toEqual([1, 1])
  })

  it('a throw lands in `submitError`, keeps the input, and clears at the next attempt', async () => {
    const { form, control, state, onSubmit } = handled(FORM)
    const error = new Error('Offline')
    onSubmit.mockRejectedValueOnce(error)
    type(control('a'), 'mine')
    expect(await form.submit()).toBe(false)
    expect(state()).toMatchObject({ submitError: error, submitting: false, payload: { a: 'mine' } })
    expect(await form.submit()).toBe(true)
    expect(state()).toMatchObject({ submitError: undefined, dirty: true })
  })

  it('`formnovalidate` skips the checks only for `onSubmitDraft`', () => {
    const plain = handled(DRAFT)
    plain.control('go').click()
    expect([plain.sent(), Object.keys(plain.state().errors)]).toEqual([[], ['a']])
    const onSubmitDraft = vi.fn()
    const drafting = handled(DRAFT, { onSubmitDraft })
    drafting.control('go').click()
    expect([drafting.sent(), onSubmitDraft.mock.calls[0]![0]]).toEqual([[], { a: '', go: 'draft' }])
  })
})

describe('without `onSubmit`', () => {
  it('only a valid form submits', async () => {
    const { form, control, sent, state } = native(FORM, { rules: { a: (a) => a === 'x' && 'Not x' } })
    expect(await form.submit()).toBe(false)
    type(control('a'), 'y')
    expect(await form.submit(control('go'))).toBe(true)
    expect([sent, state().submitCount]).toEqual([[{ a: 'y', go: 'save' }], 2])
  })

  it('`formnovalidate` skips the checks', () => {
    const { control, sent } = native(DRAFT)
    control('go').click()
    expect(sent).toEqual([{ a: '', go: 'draft' }])
  })

  it('a double click during an async check submits once, with its button', async () => {
    const { control, sent, state } = native(FORM, { rules: { a: async () => undefined } })
    control('go').click()
    control('go').click()
    await settle()
    expect([sent, state().submitCount]).toEqual([[{ a: 'x', go: 'save' }], 1])
  })
})

describe("the browser's bubble", () => {
  it.each([
    ['', 1],
    ['novalidate', 0],
  ])('for <form %s> opens %i times, and the markup is as it was after detach', (attribute, times) => {
    const page = mountPage(`<form ${attribute}><input name="a" required></form>`)
    const element = find<HTMLFormElement>(page, 'form')
    const before = page.innerHTML
    const onInvalid = vi.fn()
    element.addEventListener('invalid', onInvalid, true)
    const detach = createFormStore().attach(element)
    element.requestSubmit()
    expect([document.activeElement, onInvalid.mock.calls.length]).toEqual([find(page, 'input'), times])
    detach()
    expect(page.innerHTML).toBe(before)
  })
})

describe('a race:', () => {
  it('a slow check overtaken by a fast one is aborted and dropped', async () => {
    const check = slow()
    const { control, state } = live(FORM, { validateOn: 'input', rules: { a: check.run } })
    type(control('a'), 'slow')
    type(control('a'), 'fast')
    expect(check.calls.map(({ signal }) => signal.aborted)).toEqual([true, false])
    check.calls[1]!.end()
    check.calls[0]!.end('Taken')
    await settle()
    expect([state().errors, state().validating]).toEqual([{}, false])
  })

  it('a slow schema overtaken by a fast one is dropped', async () => {
    const check = slow()
    const schema = { '~standard': { validate: check.run } }
    const { control, state } = live(FORM, { validateOn: 'input', schema })
    type(control('a'), 'slow')
    type(control('a'), 'fast')
    check.calls[1]!.end({ value: {} })
    await settle()
    check.calls[0]!.end({ issues: [{ path: ['a'], message: 'Taken' }] })
    await settle()
    expect([state().errors, state().validating]).toEqual([{}, false])
  })

  it('a debounce runs the last edit only, and submit does not wait for it', async () => {
    vi.useFakeTimers()
    const rule = vi.fn((a) => a === 'bad' && 'Taken')
    const { form, control, sent } = handled(FORM, { validateOn: 'input', debounce: 300, rules: { a: rule } })
    type(control('a'), 'b')
    type(control('a'), 'ba')
    vi.advanceTimersByTime(300)
    type(control('a'), 'bad')
    expect(await form.submit()).toBe(false)
    vi.advanceTimersByTime(300)
    expect([rule.mock.calls.map(([a]) => a), sent()]).toEqual([['ba', 'bad'], []])
  })

  it('an edit while submit waits is checked before it is sent', async () => {
    const check = slow()
    const { form, control, sent } = handled(FORM, { rules: { a: check.run } })
    const done = form.submit()
    type(control('a'), 'y')
    check.calls[0]!.end()
    await settle()
    expect(sent()).toEqual([])
    check.calls[1]!.end()
    expect([await done, sent()]).toEqual([true, [{ a: 'y' }]])
  })

  it('a rule that reads the payload late gets the present one', async () => {
    const wait = slow()
    const { form, control } = handled(`${FORM}<input name="b" value="x">`, {
      rules: { a: (a, context) => wait.run(a).then(() => a !== context.payload.b && 'Differs') },
    })
    const done = form.submit()
    type(control('b'), 'y')
    wait.calls[0]!.end()
    expect(await done).toBe(false)
  })

  it.each(['detach', 'reset'])('a %s during the checks cancels the submit', async (end) => {
    const check = slow()
    const { form, detach, sent, state } = handled(FORM, { rules: { a: check.run } })
    const done = form.submit()
    if (end === 'reset') form.reset()
    else detach()
    check.calls[0]!.end()
    expect([await done, sent(), check.calls[0]!.signal.aborted]).toEqual([false, [], true])
    expect(state()).toMatchObject({ submitting: false, validating: false })
  })

  it('a reset just after the checks cancels a native submit', async () => {
    const { form, control, sent } = native(FORM, { rules: { a: async () => undefined } })
    setTimeout(() => form.reset())
    control('go').click()
    await settle()
    await settle()
    expect(sent).toEqual([])
  })

  it('a handler outlives an unmount', async () => {
    const save = slow()
    const { form, detach, element, state } = live(FORM, { onSubmit: save.run })
    const done = form.submit()
    detach()
    element.remove()
    save.calls[0]!.end()
    expect(await done).toBe(true)
    expect(state()).toMatchObject({ submitting: false, succeeded: true })
  })
})

describe('a row', () => {
  it.each(['rule', 'schema', 'server'])('that moves takes its %s error along', async (source) => {
    const page = live('', {
      initial: skus('bad', 'ok'),
      ...(source === 'rule' && { rules: { 'items[].sku': async (sku) => sku === 'bad' && 'No' } }),
      ...(source === 'schema' && {
        schema: z.object({ items: z.array(z.object({ sku: z.literal('ok', 'No') })) }),
      }),
    })
    renderRows(page)
    if (source === 'server') page.form.setErrors({ 'items[0].sku': 'No' })
    else await page.form.validate()
    page.form.move('items', 0, 1)
    expect(page.state().errors).toEqual({ 'items[1].sku': 'No' })
    await settle()
    expect([page.state().errors, invalidNames(page.element)]).toEqual([
      { 'items[1].sku': 'No' },
      ['items[1].sku'],
    ])
    page.form.remove('items', 1)
    expect(page.state().errors).toEqual({})
  })

  it('that is removed just before `submit` is neither checked nor sent', async () => {
    const page = handled('', { initial: skus('', 'b') })
    renderRows(page)
    page.control('items[0].sku').required = true
    page.form.remove('items', 0)
    expect([await page.form.submit(), page.sent()]).toEqual([true, [skus('b')]])
  })

  it.each(['submit', 'requestSubmit'])(
    'that is removed just before a native `%s` is not sent',
    async (how) => {
      const page = native('', { initial: skus('', 'b') })
      renderRows(page)
      page.control('items[0].sku').required = true
      page.form.remove('items', 0)
      if (how === 'submit') expect(await page.form.submit()).toBe(true)
      else page.element.requestSubmit()
      await settle()
      expect(page.sent).toEqual([{ 'items[0].sku': 'b' }])
    },
  )
})

describe('a form that is disabled while it submits', () => {
  const rules = { a: () => settle().then(() => undefined) }

  function locking<Page extends ReturnType<typeof live>>(page: Page) {
    const fieldset = find<HTMLFieldSetElement>(page.element, 'fieldset')
    renderLater(page, () => fieldset.toggleAttribute('disabled', page.state().submitting))
    return page
  }

  it('still sends its fields natively after an async check', async () => {
    const { form, control, sent } = locking(native(`<fieldset>${FORM}</fieldset>`, { rules }))
    await form.submit(control('go'))
    expect(sent).toEqual([{ a: 'x', go: 'save' }])
  })

  it('still hands its fields to the handler with `disabled: false`', async () => {
    const { form, sent } = locking(handled(`<fieldset>${FORM}</fieldset>`, { rules, disabled: false }))
    await form.submit()
    expect(sent()).toEqual([{ a: 'x' }])
  })

  it.each(['required', 'data-type="number" value="x"'])('still fails on <input %s>', async (attributes) => {
    const { form, control, state } = locking(
      handled(`<fieldset>${FORM}<input name="b" ${attributes}></fieldset>`, { rules }),
    )
    expect(await form.submit()).toBe(false)
    await settle()
    expect([Object.keys(state().errors), document.activeElement]).toEqual([['b'], control('b')])
  })

  it("still focuses a server's error", async () => {
    const onSubmit = () => settle().then(() => ({ errors: { a: 'Taken' } }))
    const { form, control } = locking(live(`<fieldset>${FORM}</fieldset>`, { onSubmit }))
    await form.submit()
    await settle()
    expect(document.activeElement).toBe(control('a'))
  })
})

it('fires `invalid` once a control that was locked for the submit can tell its message', async () => {
  const { form, control } = handled('<input name="a">', {
    onSubmit: async () => ({ errors: { a: 'Taken' } }),
  })
  const told: string[] = []
  form.subscribe(({ submitting }) => queueMicrotask(() => (control('a').disabled = submitting)))
  control('a').addEventListener('invalid', () => told.push(control('a').validationMessage))
  await form.submit()
  await settle()
  expect(told).toEqual(['Taken'])
})
