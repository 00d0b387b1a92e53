import { describe, expect, it } from 'vitest'
import { shown } from '../gestures'
import { button, click, control, press, type } from '../user'
import { alerts, profile, profileForms, rules } from './profile-form'

describe.each(profileForms)('native validity in $framework', ({ open }) => {
  function hearInvalid(page: HTMLElement) {
    const names: string[] = []
    page.addEventListener('invalid', (event) => names.push((event.target as HTMLInputElement).name), true)
    return names
  }

  it("keeps a message that the app sets on input, after the store's bubble", async () => {
    const { saved } = await open({ rules })
    const user = control('user')
    user.addEventListener('input', () => user.setCustomValidity(user.value === 'root' ? 'Reserved' : ''))
    await click(button('Save'))
    expect(alerts()).toEqual(['user: Too short'])
    await press('root{Enter}')
    expect([saved(), alerts(), user.validationMessage]).toEqual([[], ['user: Reserved'], 'Reserved'])
    await press('s{Enter}')
    expect([saved(), alerts()]).toEqual([[{ ...profile, user: 'roots' }], []])
  })

  it("keeps a message that the app sets once, while the store's bubble shows", async () => {
    const { saved } = await open({ rules })
    await click(button('Save'))
    control('user').setCustomValidity('Reserved')
    await press('root')
    await click(button('Save'))
    expect([saved(), alerts()]).toEqual([[], ['user: Reserved']])
  })

  it("keeps the app's message through one submit after another", async () => {
    const { saved } = await open()
    control('user').setCustomValidity('Reserved')
    await click(button('Save'))
    await press('x{Enter}')
    await click(button('Save'))
    expect([saved(), control('user').validationMessage]).toEqual([[], 'Reserved'])
    control('user').setCustomValidity('')
    await click(button('Save'))
    expect(saved()).toEqual([{ ...profile, user: 'x' }])
  })

  it('fires `invalid` once at each invalid control, and focuses the first', async () => {
    const names = hearInvalid((await open()).page)
    await type('email', 'nope')
    await type('age', '{Backspace}')
    await click(button('Save'))
    expect([names.sort(), document.activeElement]).toEqual([['age', 'email'], control('email')])
    names.length = 0
    await press('{End}@example.com{Enter}')
    expect([names, document.activeElement]).toEqual([['age'], control('age')])
  })

  it("fires `invalid` at the natively invalid controls behind a rule's error", async () => {
    const names = hearInvalid((await open({ rules })).page)
    await type('email', 'nope')
    await type('age', '{Backspace}')
    await click(button('Save'))
    expect([names.sort(), document.activeElement]).toEqual([['age', 'email', 'user'], control('user')])
  })

  it('fires no `invalid` for an error that shows on blur', async () => {
    const names = hearInvalid((await open({ validateOn: 'blur' })).page)
    await type('email', 'nope{Tab}')
    expect([alerts().length, names]).toEqual([1, []])
  })

  it.each([
    ['a number', { age: 20 }, ''],
    ['null', { age: null }, '20'],
    ['nothing', {}, '20'],
  ])('reads a bound number that began as %s as `null` once it is cleared', async (_, initial, keys) => {
    const { saved } = await open({ initial })
    await type('age', `${keys}{Backspace}{Backspace}`)
    expect(shown()).toEqual({ field: null, payload: null })
    await press('{Tab}')
    await click(button('Save'))
    expect(saved()).toEqual([{ ...profile, age: null }])
    await type('age', '31')
    expect(shown()).toEqual({ field: 31, payload: 31 })
  })

  it('lets a bound number be typed through text that is no number yet', async () => {
    await open()
    await type('age', '{Backspace}{Backspace}-1.05')
    expect([control('age').value, shown()]).toEqual(['-1.05', { field: -1.05, payload: -1.05 }])
  })
})
