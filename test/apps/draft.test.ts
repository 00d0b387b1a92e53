import { readFileSync } from 'node:fs'
import { chromium } from 'playwright'
import { expect, onTestFinished, test } from 'vitest'
import { findChromium } from '../config/chromium.ts'
import { serve } from './serve.ts'

test('the page runs the recipe of the docs', () => {
  const squeeze = (text: string) => text.replace(/\s+/g, ' ')
  const [, recipe] = /### SvelteKit.*?```js\n(.*?)```/s.exec(readFileSync('docs/drafts.md', 'utf8'))!
  const page = readFileSync('playground/sveltekit/src/routes/draft/+page.svelte', 'utf8')
  expect(squeeze(page)).toContain(squeeze(recipe!))
})

test('SvelteKit asks before it leaves unsaved edits, and brings them back', async () => {
  const { origin, stop } = await serve('sveltekit/build/index.js')
  onTestFinished(stop)
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-background-networking'],
  })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const events: string[] = []
  let leaves = false
  page.on('dialog', (dialog) => (events.push(dialog.type()), leaves ? dialog.accept() : dialog.dismiss()))
  page.on('pageerror', (error) => events.push(error.message))
  const note = page.getByLabel('Note', { exact: true })
  const follow = () => page.getByRole('link', { name: 'Item 1' }).click()
  const arrived = () => page.getByRole('heading', { name: 'Item 1' }).waitFor()

  await page.goto(`${origin}/draft`)
  await page.locator('#svelte-announcer').waitFor({ state: 'attached' })
  await note.pressSequentially('Milk')
  await follow()
  expect(events).toEqual(['confirm'])
  await note.pressSequentially('s')
  const typed = await note.inputValue()

  leaves = true
  await follow()
  await arrived()
  await page.goBack()
  await expect.poll(() => note.inputValue()).toBe(typed)
  await page.reload()
  await expect.poll(() => note.inputValue()).toBe(typed)

  await page.getByRole('button', { name: 'Save' }).click()
  await follow()
  await arrived()
  expect(events).toEqual(['confirm', 'confirm', 'beforeunload'])
  expect(await page.evaluate('sessionStorage.getItem("note")')).toBeNull()
})
