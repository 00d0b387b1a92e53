import { createRequire } from 'node:module'
import {
  chromium,
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  type Page,
} from 'playwright'
import { createServer, type ViteDevServer } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { findChromium } from '../config/chromium.ts'

let server: ViteDevServer
let browser: Browser
let cached: BrowserContext | undefined

beforeAll(async () => {
  server = await createServer({
    root: 'playground',
    configFile: 'vite.config.ts',
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  })
  await server.listen()
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-background-networking'],
  })
})

afterAll(async () => {
  await browser?.close()
  await server?.close()
})

/** Opens a page of the playground. Anything that it logs as a warning or an error fails the test, unless tolerated. */
export async function visit(address: string, options?: BrowserContextOptions) {
  // The kits are large, so their pages share the browser's cache.
  const sharesCache = address.startsWith('invoice') && !options
  const page = await (sharesCache
    ? (cached ??= await browser.newContext()).newPage()
    : browser.newPage(options))
  const complaints: string[] = []
  const tolerated: string[] = []
  page.on('console', (message) => /warning|error/.test(message.type()) && complaints.push(message.text()))
  page.on('pageerror', (error) => complaints.push(error.message))
  onTestFinished(async () => {
    await page.close()
    expect(complaints.filter((text) => !tolerated.some((part) => text.includes(part)))).toEqual([])
  })
  await page.goto(`${server.resolvedUrls!.local[0]}#${address}`)
  await page.locator('#payload:not(:empty), #scratch:not([hidden])').waitFor()
  const textOf = (selector: string) =>
    expect.poll(async () => (await page.locator(selector).textContent())!.replace(/\s+/g, ' '))
  return { page, textOf, stage: page.locator('#stage'), tolerate: (part: string) => tolerated.push(part) }
}

/** What axe objects to on the page as it is now. */
export async function violations(page: Page) {
  if (!(await page.evaluate('"axe" in window'))) {
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') })
  }
  const result = await page.evaluate<any>('axe.run({ resultTypes: ["violations"] })')
  return result.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)
}
