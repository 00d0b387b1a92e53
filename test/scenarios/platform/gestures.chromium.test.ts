import { describe, expect, it } from 'vitest'
import { cdp } from 'vitest/browser'
import { settle } from '../frameworks'
import { button, control, press, type } from '../user'
import { alerts, profile, profileForms, rules } from './profile-form'

async function send(method: string, params: object) {
  await (cdp() as any).send(method, params)
  await settle()
}

/** The middle of an element, in the window that holds the test's scaled frame. */
function middleOf(element: Element) {
  const frame = window.frameElement!.getBoundingClientRect()
  const scale = frame.width / window.innerWidth
  const { x, y, width, height } = element.getBoundingClientRect()
  return { x: frame.x + (x + width / 2) * scale, y: frame.y + (y + height / 2) * scale }
}

/** Presses the mouse on an element. The function that it returns lets go, at the same spot unless given another. */
async function hold(element: Element) {
  const spot = middleOf(element)
  const mouse = (type: string, at: object) =>
    send('Input.dispatchMouseEvent', { type, button: 'left', clickCount: 1, ...at })
  await mouse('mousePressed', spot)
  return (at = spot) => mouse('mouseReleased', at)
}

const compose = (text: string) =>
  send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
const commit = (text: string) => send('Input.insertText', { text })

describe.each(profileForms)('an error that would move the page in $framework', ({ open }) => {
  const helped = () => document.querySelector('h1')!.textContent

  it('lets the click on a button land, and then shows', async () => {
    await open({ rules, validateOn: 'blur' })
    await type('user', 'a')
    const release = await hold(button('Help'))
    await release()
    expect(helped()).toBe('1')
    await expect.poll(alerts).toEqual(['user: Too short'])
  })

  it.each(['[name=news]', 'label'])('lets the click on %s tick the box', async (selector) => {
    const { page } = await open({ validateOn: 'blur' })
    await type('email', 'nope')
    const release = await hold(page.querySelector(selector)!)
    await release()
    expect(control('news').checked).toBe(true)
    await expect.poll(alerts).toHaveLength(1)
  })

  it('lets the click on Save land', async () => {
    await open({ rules, validateOn: 'blur' })
    await type('email', 'nope')
    const release = await hold(button('Save'))
    await release()
    expect([alerts().length, document.activeElement]).toEqual([2, control('user')])
  })

  it('lets the click land when a slow rule answers during the press', async () => {
    const check = Promise.withResolvers<string>()
    await open({ rules: { user: () => check.promise }, validateOn: 'blur' })
    await type('user', 'a')
    const release = await hold(button('Help'))
    check.resolve('Taken')
    await settle()
    await release()
    expect(helped()).toBe('1')
    await expect.poll(alerts).toEqual(['user: Taken'])
  })

  it('shows when the press ends outside the form, with no click', async () => {
    const { page } = await open({ rules, validateOn: 'blur' })
    const outside = page.appendChild(document.createElement('p'))
    outside.textContent = 'Outside'
    await type('user', 'a')
    const release = await hold(button('Help'))
    await release(middleOf(outside))
    await expect.poll(alerts).toEqual(['user: Too short'])
    expect(helped()).toBe('0')
  })

  it('shows at once on Tab after a click', async () => {
    await open({ rules, validateOn: 'blur' })
    const release = await hold(control('user'))
    await release()
    await press('a{Tab}')
    expect(alerts()).toEqual(['user: Too short'])
  })
})

describe.each(profileForms)('an input method in $framework', ({ open }) => {
  async function start(options: object = {}) {
    const app = await open({ rules, validateOn: 'input', ...options })
    await type('user', '')
    return app
  }

  it('shows no error until the composition ends', async () => {
    await start()
    await compose('に')
    expect([control('user').value, alerts(), control('user').ariaInvalid]).toEqual(['に', [], null])
    await commit('荷')
    expect([control('user').value, alerts()]).toEqual(['荷', ['user: Too short']])
  })

  it('shows the error when the composition ends with the text that it had', async () => {
    await start()
    await compose('に')
    await commit('に')
    expect(alerts()).toEqual(['user: Too short'])
  })

  it('shows no error for the letters on the way to a valid word', async () => {
    const noLatin = (name: string) => (/[a-z]/.test(name) ? 'No Latin letters' : undefined)
    const { saved } = await start({ rules: { user: noLatin } })
    for (const [letter, word] of ['n日', 'h本']) {
      await compose(letter!)
      expect(alerts()).toEqual([])
      await commit(word!)
      expect(alerts()).toEqual([])
    }
    await press('{Enter}')
    expect(saved()).toEqual([{ ...profile, user: '日本' }])
  })

  it('shows the error when the focus leaves in the middle', async () => {
    await start()
    await compose('に')
    control('email').focus()
    await settle()
    expect(alerts()).toEqual(['user: Too short'])
  })

  it('checks plain typing again after a cancelled composition', async () => {
    await start()
    await compose('に')
    await compose('')
    await press('a')
    expect([control('user').value, alerts()]).toEqual(['a', ['user: Too short']])
  })
})
