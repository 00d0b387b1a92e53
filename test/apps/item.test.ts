import { chromium, type Browser, type Page, type Request } from 'playwright'
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { findChromium } from '../config/chromium.ts'
import { apps, hydrated } from './browser.ts'
import { serve } from './serve.ts'

const setups = apps.flatMap((app) => [true, false].map((scripts) => ({ ...app, scripts })))

const lid = { id: 11, name: 'Lid' }
const strainer = { id: 12, name: 'Strainer' }
const pot = { id: 1, code: 'POT-1', price: 3000, parts: [lid, strainer] }
const cup = { id: 2, code: 'CUP-1', price: 800, parts: [{ id: 21, name: 'Saucer' }] }
const potFields = { id: '1', code: 'POT-1', price: '30', 'parts[0].name': 'Lid', 'parts[1].name': 'Strainer' }
const cupFields = { id: '2', code: 'CUP-1', price: '8', 'parts[0].name': 'Saucer' }
const notSaved = 'That could not be saved.'

let browser: Browser
let page: Page
let complaints: string[]
let pending: Set<Request>

const press = (name: string) => page.getByRole('button', { name }).first().click()
const shows = (id: number) => page.getByRole('heading', { name: `Item ${id}` }).waitFor()

async function follow(id: number) {
  await page.getByRole('link', { name: `Item ${id}` }).click()
  await shows(id)
}

async function type(values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) {
    await page.locator(`[name="${name}"]`).clear()
    await page.keyboard.type(value)
  }
}

/** All that the form shows. The rows' ids are left to `expectStored`. */
async function expectForm(fields: Record<string, string>, { dirty = false, alerts = [] as string[] } = {}) {
  const shown = async () => ({
    fields: await page
      .locator('input:not([name$=".id"])')
      .evaluateAll((all: HTMLInputElement[]) => Object.fromEntries(all.map((one) => [one.name, one.value]))),
    dirty: await page.getByText('Unsaved changes').isVisible(),
    alerts: await page.locator('small', { hasText: /./ }).allTextContents(),
    submitting: await page.getByRole('button', { name: 'Save' }).isDisabled(),
  })
  await expect.poll(shown).toEqual({ fields, dirty, alerts, submitting: false })
}

/** Reads the item in a request of its own, so that what the page under test believes plays no part. */
async function expectStored(item: { id: number; [key: string]: unknown }) {
  const stored = async () => {
    const html = await (await fetch(new URL(`/item/${item.id}`, page.url()))).text()
    return JSON.parse(/<pre>(.*)<\/pre>/s.exec(html)![1]!.replaceAll('&quot;', '"'))
  }
  await expect.poll(stored).toEqual(item)
}

/** Presses Save, and holds the request back. The result lets it go, and waits for all that follows from it. */
async function saveSlowly(outcome: 'continue' | 'abort' = 'continue') {
  const held = new Promise<() => Promise<void>>((resolve) => {
    void page.route(/\/item\/1/, (route) =>
      route.request().method() === 'POST' ? resolve(() => route[outcome]()) : route.continue(),
    )
  })
  await press('Save')
  const release = await held
  return async () => {
    await release()
    const busy = async () => {
      const before = pending.size
      // A round trip, in which the page acts on the answer and starts whatever it loads next.
      await page.evaluate(async () => void (await (await fetch('/')).text()))
      return before + pending.size
    }
    await expect.poll(busy).toBe(0)
    await page.unrouteAll()
  }
}

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] })
  return () => browser.close()
})

describe.each(setups)('$app, JavaScript: $scripts', ({ app, entry, scripts }) => {
  let server: Awaited<ReturnType<typeof serve>>

  // The items live in the server's memory, so each test has a server of its own.
  beforeEach(async () => {
    server = await serve(entry)
    page = await browser.newPage({ javaScriptEnabled: scripts })
    page.setDefaultTimeout(15_000)
    complaints = []
    pending = new Set()
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => {
      const refusal = /^Failed to load resource.*( 401 | 422 |ERR_FAILED)/.test(message.text())
      if (['warning', 'error'].includes(message.type()) && !refusal) complaints.push(message.text())
    })
    page.on('request', (request) => request.url().includes('/item') && pending.add(request))
    page.on('requestfinished', (request) => pending.delete(request))
    page.on('requestfailed', (request) => pending.delete(request))
    await page.goto(`${server.origin}/item/1`)
    if (scripts) await page.waitForFunction(hydrated)
  })

  afterEach(async () => {
    await page.close()
    server.stop()
    expect(complaints).toEqual([])
  })

  test('a typed 2 is saved as 200, and shows as 2', async () => {
    await expectForm(potFields)
    await type({ price: '2' })
    await press('Save')
    await expectStored({ ...pot, price: 200 })
    await expectForm({ ...potFields, price: '2' })
  })

  test('a value that the server rewrites comes back clean, each time', async () => {
    for (const [typed, code] of [
      ['inv-2', 'INV-2'],
      ['inv-3', 'INV-3'],
    ] as const) {
      await type({ code: typed })
      await press('Save')
      await expectStored({ ...pot, code })
      await expectForm({ ...potFields, code })
    }
  })

  test('a value that the server rewrites to what it already held comes back clean', async () => {
    await type({ code: 'pot-1' })
    await press('Save')
    await expectForm(potFields)
  })

  test('a refusal keeps the input, and does not follow to the next item', async () => {
    await type({ code: 'cup-1' })
    await press('Save')
    const alerts = ['Another item has that code.']
    await expectForm({ ...potFields, code: 'cup-1' }, { dirty: true, alerts })
    await follow(2)
    await expectForm(cupFields)
  })

  if (app === 'SvelteKit') {
    test.each([
      { price: '2', label: 'INV-2, €2' },
      { price: '', label: 'INV-2, €…' },
    ])(
      'a formnovalidate button that saves nothing keeps what was typed: $label',
      async ({ price, label }) => {
        await type({ code: 'inv-2', price })
        await press('Preview')
        await page.getByText(label).waitFor()
        await expectForm({ ...potFields, code: 'inv-2', price }, { dirty: true })
        await expectStored(pot)
      },
    )
  }

  if (!scripts) return

  test('the next item shows clean, and saving it writes nothing of the last', async () => {
    const element = await page.locator('form').elementHandle()
    await press('Add a part')
    await type({ code: 'typed', price: '', 'parts[0].name': 'Spout', 'parts[2].name': 'Handle' })
    await press('Save')
    await page.getByText('Enter whole euros.').waitFor()
    await follow(2)
    await expectForm(cupFields)
    expect(await element!.evaluate((form) => form.isConnected), 'the form is reused').toBe(true)

    await type({ price: '9' })
    await press('Save')
    await expectStored({ ...cup, price: 900 })
    await expectStored(pot)
  })

  test('Back and Forward show each item as it is stored, ready to be saved', async () => {
    await type({ code: 'inv-2' })
    await press('Save')
    await expectForm({ ...potFields, code: 'INV-2' })
    await type({ 'parts[0].name': 'Spout' })
    await follow(2)
    await type({ code: 'typed', 'parts[0].name': 'Spoon' })
    await page.goBack()
    await expectForm({ ...potFields, code: 'INV-2' })

    await type({ price: '2' })
    await press('Save')
    await expectStored({ ...pot, code: 'INV-2', price: 200 })
    await page.goForward()
    await expectForm(cupFields)
    await expectStored(cup)
  })

  test('rows keep their ids, and a new row keeps the id that it is given', async () => {
    await press('Remove')
    await press('Add a part')
    await type({ 'parts[1].name': 'Handle' })
    await press('Save')
    await expectForm({ ...potFields, 'parts[0].name': 'Strainer', 'parts[1].name': 'Handle' })
    await type({ 'parts[1].name': 'Spout' })
    await press('Save')
    await expectStored({ ...pot, parts: [strainer, { id: 101, name: 'Spout' }] })
  })

  test('what is typed during a slow save stays', async () => {
    await type({ code: 'inv-2' })
    const answer = await saveSlowly()
    await type({ price: '2' })
    await answer()
    await expectForm({ ...potFields, code: 'INV-2', price: '2' }, { dirty: true })
  })

  test.each([
    { late: 'success', code: 'inv-2', outcome: 'continue', stored: 'INV-2' },
    { late: 'refusal', code: 'cup-1', outcome: 'continue', stored: pot.code },
    { late: 'failure', code: 'inv-2', outcome: 'abort', stored: pot.code },
  ] as const)('a late $late of the last item changes nothing in the next', async (save) => {
    await type({ code: save.code })
    const answer = await saveSlowly(save.outcome)
    await follow(2)
    await expectForm(cupFields)
    await type({ price: '9' })
    await answer()
    await expectStored({ ...pot, code: save.stored })
    await expectForm({ ...cupFields, price: '9' }, { dirty: true })
    expect(await page.locator(':focus').getAttribute('name')).toBe('price')
    expect(page.url()).toBe(`${server.origin}/item/2`)

    await press('Save')
    await expectStored({ ...cup, price: 900 })
    await expectForm({ ...cupFields, price: '9' })
  })

  if (app !== 'SvelteKit') return

  test('a 401 from a hook is a submit error, and the form stays dirty until it is saved', async () => {
    await page.context().addCookies([{ name: 'login', value: 'expired', url: server.origin }])
    await type({ code: 'inv-2' })
    await press('Save')
    await expectForm({ ...potFields, code: 'inv-2' }, { dirty: true, alerts: [notSaved] })
    await expectStored(pot)

    await page.context().clearCookies()
    await press('Save')
    await expectForm({ ...potFields, code: 'INV-2' })
  })
})
