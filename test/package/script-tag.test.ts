import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright'
import { expect, onTestFinished, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { findChromium } from '../config/chromium.ts'
import { checkout, run, tool } from './project.ts'

const html = `<!doctype html>
<form><input name="order.qty" type="number" value="1"><input name="note" value="[object Object]"></form>
<form><input name="order.gift" type="checkbox"></form>
<output></output>
<script src="jquery.js"></script>
<script>const before = Object.keys(window)</script>
<script src="${manifest.unpkg}"></script>
<script>
  const added = Object.keys(window).filter((key) => !before.includes(key))
  const form = FormPayloadKit.createFormStore()
  form.attach($('form')[0])
  form.subscribe((state) => $('output').text(state.payload.order.qty))
</script>`

test('a plain page gets the core as one global, and reads and writes a jQuery collection', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'form-payload-kit-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  await run(checkout, tool('tsdown'), '--filter', 'script', '--out-dir', join(folder, 'dist'))
  expect(readFileSync(join(folder, manifest.unpkg), 'utf8')).not.toMatch(/process\.env/)
  copyFileSync(createRequire(import.meta.url).resolve('jquery'), join(folder, 'jquery.js'))
  writeFileSync(join(folder, 'index.html'), html)

  const browser = await chromium.launch({ executablePath: findChromium() })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const complaints: string[] = []
  page.on('pageerror', (error) => complaints.push(error.message))
  // The note would get a warning in a development build.
  page.on('console', (message) => complaints.push(message.text()))
  await page.goto(pathToFileURL(join(folder, 'index.html')).href)

  expect(await page.evaluate('added')).toEqual(['FormPayloadKit'])
  const core = await import('../../packages/core/src/index.ts')
  expect(await page.evaluate('Object.keys(FormPayloadKit).sort()')).toEqual(Object.keys(core).sort())
  await page.fill('[type=number]', '3')
  expect(await page.textContent('output')).toBe('3')
  await page.evaluate(`FormPayloadKit.writeForm($('form'), { order: { gift: true }, note: 'Hi' })`)
  expect(await page.evaluate(`FormPayloadKit.readForm($('form'))`)).toEqual({
    order: { qty: 3, gift: true },
    note: 'Hi',
  })
  expect(await page.evaluate(`FormPayloadKit.readForm($('form').last())`)).toEqual({ order: { gift: true } })
  expect(complaints).toEqual([])
})
