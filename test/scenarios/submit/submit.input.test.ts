import { describe, expect, it, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { z } from 'zod'
import { inBoth, settle } from '../frameworks'
import { button, click, control, press, type } from '../user'
import SvelteSignUp from './SignUp.svelte'
import VueSignUp from './SignUp.vue'

const schema = z.object({ user: z.string().min(2, 'Too short'), email: z.string() })
const initial = { user: 'ada', email: 'a@example.com' }
const slowRules = { user: () => settle().then(() => undefined) }

const alerts = () => [...document.querySelectorAll('[role=alert]')].map((alert) => alert.textContent)

describe.each(inBoth(VueSignUp, SvelteSignUp))('submitting in $framework', ({ render }) => {
  function open(options: object) {
    const element = render({ options }).page.querySelector('form')!
    const bubbles: string[] = []
    const sent: object[] = []
    // The bubble is outside the page, so this notes the message at the moment that it is asked for.
    for (const input of element.querySelectorAll('input')) {
      const report = input.reportValidity.bind(input)
      input.reportValidity = () => {
        bubbles.push(input.validationMessage)
        return report()
      }
    }
    // A `dialog` form goes through the whole native submit, and loads no page.
    element.method = 'dialog'
    element.addEventListener('submit', (event) => {
      if (!event.defaultPrevented) sent.push(Object.fromEntries(new FormData(element, event.submitter)))
    })
    return { bubbles, sent }
  }

  it('points out the first error, clears each as it is mended, and submits on Enter', async () => {
    const onSubmit = vi.fn()
    const { bubbles } = open({ schema, onSubmit })
    await click(button('Save'))
    expect(alerts()).toEqual([`email: ${control('email').validationMessage}`, 'user: Too short'])
    expect([document.activeElement, bubbles]).toEqual([control('user'), ['Too short']])
    await press('ad')
    expect([alerts().length, control('user').ariaInvalid, control('user').validity.valid]).toEqual([
      1,
      null,
      true,
    ])
    await press('{Enter}')
    expect([document.activeElement, bubbles[1]]).toEqual([
      control('email'),
      control('email').validationMessage,
    ])
    await press('a@b{Enter}')
    expect(alerts()).toEqual([])
    expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ user: 'ad', email: 'a@b', intent: 'save' }])
  })

  it('shows an error on Tab with `validateOn: blur`', async () => {
    open({ schema, validateOn: 'blur' })
    await type('user', 'a')
    expect(alerts()).toEqual([])
    await press('{Tab}')
    expect(alerts()).toEqual(['user: Too short'])
  })

  it("saves once for a double click, and then focuses the server's error", async () => {
    let answer = (result: object): unknown => result
    const onSubmit = vi.fn(() => new Promise((resolve) => (answer = resolve)))
    const { bubbles } = open({ initial, onSubmit })
    await userEvent.dblClick(button('Save'))
    answer({ errors: { email: 'Taken' } })
    await settle()
    expect(onSubmit).toHaveBeenCalledOnce()
    expect([alerts(), document.activeElement, bubbles]).toEqual([
      ['email: Taken'],
      control('email'),
      ['Taken'],
    ])
  })

  it('lets a `formnovalidate` button through natively', async () => {
    const { sent } = open({ schema })
    await click(button('Draft'))
    expect([sent, alerts()]).toEqual([[{ user: '', email: '', intent: 'draft' }], []])
  })

  it('submits natively after an async check, though the form was locked meanwhile', async () => {
    const { sent } = open({ initial, rules: slowRules })
    await click(button('Save'))
    await expect.poll(() => sent).toEqual([{ ...initial, intent: 'save' }])
  })

  it('stops at a native constraint after an async check, though the form was locked meanwhile', async () => {
    const { sent } = open({ rules: slowRules })
    await click(button('Save'))
    await expect.poll(() => document.activeElement).toBe(control('email'))
    expect([sent, alerts().length]).toEqual([[], 1])
  })
})
