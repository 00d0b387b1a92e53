import { chromium, type Browser, type BrowserContext, type Page } from 'playwright'
import { afterEach, beforeAll, expect } from 'vitest'
import { findChromium } from '../config/chromium.ts'
import { serve } from './serve.ts'

export const apps = [
  { app: 'SvelteKit', entry: 'sveltekit/build/index.js' },
  { app: 'Nuxt', entry: 'nuxt/.output/server/index.mjs' },
] as const

// SvelteKit adds its announcer once it has mounted, and Nuxt has a flag.
export const hydrated = `!!document.querySelector('#svelte-announcer') || window.useNuxtApp?.().isHydrating === false`

/** JavaScript is there from the start, never, or once `hydrate` is called. */
export type Scripts = 'on' | 'off' | 'late'

let lastId = 1

/** Runs an app for the tests of a suite, which share two tabs. Anything on their console fails a test. */
export function useApp(entry: string) {
  let browser: Browser
  let origin: string
  let release = () => {}
  const tabs = new Map<boolean, Page>()
  const complaints: string[] = []

  async function newTab(context: BrowserContext) {
    const page = await context.newPage()
    page.setDefaultTimeout(15_000)
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => {
      const refusal = /^Failed to load resource.* (422|500) /.test(message.text())
      if (['warning', 'error'].includes(message.type()) && !refusal) complaints.push(message.text())
    })
    return page
  }

  beforeAll(async () => {
    const server = await serve(entry)
    origin = server.origin
    browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] })
    for (const javaScriptEnabled of [true, false]) {
      // The server is on the other side of UTC, so a day that depended on a zone would shift.
      const timezoneId = 'America/Los_Angeles'
      const viewport = { width: 900, height: 1400 }
      const context = await browser.newContext({ javaScriptEnabled, timezoneId, viewport })
      tabs.set(javaScriptEnabled, await newTab(context))
    }
    return () => (server.stop(), browser.close())
  })

  // Both frameworks report a hydration mismatch on the console.
  afterEach(async () => {
    await tabs.get(true)!.unrouteAll({ behavior: 'ignoreErrors' })
    expect(complaints.splice(0)).toEqual([])
  })

  /** The address of an order that no other test has. */
  function newOrder(path = '/') {
    return { id: ++lastId, url: `${origin}${path}?id=${lastId}` }
  }

  async function hydrate() {
    release()
    await tabs.get(true)!.waitForFunction(hydrated)
  }

  async function open(scripts: Scripts, path?: string) {
    const page = tabs.get(scripts !== 'off')!
    const order = newOrder(path)
    if (scripts === 'late') {
      const released = new Promise<void>((resolve) => (release = resolve))
      await page.route('**/*.js', (route) => released.then(() => route.continue()).catch(() => {}))
    }
    await page.goto(order.url, { waitUntil: 'commit' })
    await page.locator('footer').waitFor()
    if (scripts === 'on') await hydrate()
    return { ...order, page }
  }

  return { open, hydrate, newOrder, complaints }
}
