import { describe, expect, it } from 'vitest'
import { settle } from '../frameworks'
import { button, control, hold, press, type } from '../user'
import { alerts, profileForms, rules } from './profile-form'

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
    await release(outside)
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
