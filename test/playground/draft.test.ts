import type { Page } from 'playwright'
import { describe, expect, it } from 'vitest'
import { violations, visit } from './visit.ts'

const stored = (page: Page) => page.evaluate<string | null>('localStorage.getItem("trip")')
const title = (page: Page) => page.getByLabel('Title')
const press = (page: Page, name: string) => page.getByRole('button', { name }).last().click()

async function typeOn(page: Page, text: string) {
  await title(page).click()
  await page.keyboard.press('End')
  await page.keyboard.type(text)
}

describe.each(['vue', 'svelte'])('a draft in %s', (framework) => {
  /** With no timer pending or to come, a draft is written only because the page goes. */
  async function open() {
    const opened = await visit(`draft/${framework}`)
    const prompts: string[] = []
    opened.page.on('dialog', (dialog) => (prompts.push(dialog.type()), dialog.accept()))
    await opened.page.evaluate('setTimeout = () => 1; dispatchEvent(new Event("visibilitychange"))')
    return { ...opened, prompts }
  }

  it('has the last keystroke after a reload, comes back after Back, and can be discarded', async () => {
    const { page, stage, textOf, prompts } = await open()
    expect(await stage.getByRole('status').count()).toBe(0)
    await page.getByLabel('Start').fill('2031-01-02')
    await press(page, 'Add a stop')
    await page.getByLabel('Town').last().fill('Faro')
    await press(page, 'Move up')
    await stage.getByRole('button', { name: 'Remove' }).first().click()
    await typeOn(page, '!')
    expect(await stored(page)).toBeNull()
    const shown = () =>
      stage.locator('input').evaluateAll((all) => all.map((input: any) => input.value).join())

    await page.reload()
    await expect.poll(shown).toBe('Coast trip!,2031-01-02,Faro,1,Lisbon,3')
    await textOf('#flags').toContain('dirty: true')
    await textOf('#stage [role=status]').toContain('restored')
    expect(prompts).toEqual(['beforeunload'])
    expect(await violations(page)).toEqual([])

    await typeOn(page, '?')
    await page.goto('about:blank')
    await page.goBack()
    await expect.poll(shown).toBe('Coast trip!?,2031-01-02,Faro,1,Lisbon,3')

    await press(page, 'Discard draft')
    await expect.poll(shown).toBe('Coast trip,2030-03-14,Porto,2,Lisbon,3')
    expect(await stage.getByRole('status').count()).toBe(0)
    expect(await stored(page)).toBeNull()
    await page.goto('about:blank')
    expect(prompts).toHaveLength(2)
  })

  it('asks after a submit that was refused, and not on the one that goes', async () => {
    const { page, prompts } = await open()
    await title(page).clear()
    await press(page, 'Send')
    await page.reload()
    await page.getByRole('button', { name: 'Discard draft' }).waitFor()
    expect(prompts).toEqual(['beforeunload'])

    await typeOn(page, 'Hills')
    await press(page, 'Send')
    await page.waitForURL(/title=Hills/)
    expect(await title(page).inputValue()).toBe('Coast trip')
    expect(await stored(page)).toBeNull()
    expect(prompts).toHaveLength(1)
  })
})

it('a draft in localStorage outlives an idle tab', async () => {
  const { page } = await visit('draft/svelte')
  await typeOn(page, ' one')
  await expect.poll(() => stored(page)).toContain('trip one')
  const [idle] = await Promise.all([page.waitForEvent('popup'), page.evaluate('void open(location.href)')])
  idle.on('dialog', (dialog) => dialog.accept())
  expect(await title(idle).inputValue()).toBe('Coast trip one')

  await typeOn(page, ' two')
  await expect.poll(() => stored(page)).toContain('trip one two')
  await title(idle).click()
  await idle.keyboard.press('Tab')
  await idle.reload()
  expect(await title(idle).inputValue()).toBe('Coast trip one two')
})
