import { describe, expect, it } from 'vitest'
import { cdp } from 'vitest/browser'
import { settle } from '../frameworks'
import { control, press, type } from '../user'
import { alerts, profile, profileForms, rules } from './profile-form'

async function send(method: string, params: object) {
  await (cdp() as any).send(method, params)
  await settle()
}

const compose = (text: string) =>
  send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
const commit = (text: string) => send('Input.insertText', { text })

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
