import { inspect } from 'node:util'
import { chromium, type Browser, type Page } from 'playwright'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { findChromium } from '../config/chromium.ts'
import { serve } from './serve.ts'

const setups = [
  { name: 'SvelteKit', entry: 'sveltekit/build/index.js', scripts: true },
  { name: 'SvelteKit without JavaScript', entry: 'sveltekit/build/index.js', scripts: false },
  { name: 'Nuxt', entry: 'nuxt/.output/server/index.mjs', scripts: true },
]

const tea = { product: 'Green tea', quantity: 2 }
const cups = { product: 'Cup', quantity: 4 }
const order = {
  customer: 'Ada',
  due: new Date('2030-01-15'),
  items: [tea, cups],
  wrap: true,
  note: undefined,
}
const note = { name: 'note.txt', mimeType: 'text/plain', buffer: Buffer.from('Ring twice.') }

let browser: Browser
let page: Page
let complaints: string[]
let posts: number

const control = (name: string) => page.locator(`[name="${name}"]`)
const press = (name: string) => page.getByRole('button', { name }).first().click()
const hydrated = () => page.locator('form[novalidate]').waitFor()
const unsaved = () => page.getByText('Unsaved changes').isVisible()

async function fill(values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) await control(name).fill(value)
}

async function expectValues(values: Record<string, string>) {
  for (const [name, value] of Object.entries(values))
    expect(await control(name).inputValue(), name).toBe(value)
}

/** The server prints what it got with `inspect`, which tells 2 from '2' and a Date from its text. */
async function expectReceived(expected: object) {
  await expect.poll(() => page.locator('pre').allTextContents()).toEqual([inspect(expected)])
}

/** Each message on the page, by the name of the control that it stands beside. */
async function expectErrors(expected: Record<string, string>) {
  const shown = () =>
    page
      .locator('label [role=alert]')
      .evaluateAll((all) =>
        all.map((one) => [one.closest('label')!.querySelector('input')!.name, one.textContent]),
      )
  await expect.poll(async () => Object.fromEntries(await shown())).toEqual(expected)
}

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] })
  return () => browser.close()
})

describe.each(setups)('$name', ({ entry, scripts }) => {
  let server: Awaited<ReturnType<typeof serve>>

  beforeAll(async () => {
    server = await serve(entry)
  })
  afterAll(() => server?.stop())

  beforeEach(async () => {
    // The server is on the other side of UTC, so a day that depended on a zone would shift.
    page = await browser.newPage({ javaScriptEnabled: scripts, timezoneId: 'America/Los_Angeles' })
    complaints = []
    posts = 0
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => {
      const refusal = /^Failed to load resource.* (422|500) /.test(message.text())
      if (['warning', 'error'].includes(message.type()) && !refusal) complaints.push(message.text())
    })
    page.on('request', (request) => request.method() === 'POST' && posts++)
    await page.goto(server.origin)
    if (scripts) await hydrated()
  })

  // Both frameworks report a hydration mismatch on the console.
  afterEach(async () => {
    await page.close()
    expect(complaints).toEqual([])
  })

  test('shows the first values, and warns of nothing', async () => {
    await expectValues({ 'items[0].product': 'Green tea', 'items[1].quantity': '4' })
    expect(await control('wrap').isChecked()).toBe(true)
    expect(await unsaved()).toBe(false)
  })

  test('a valid order reaches the server typed', async () => {
    await fill({ customer: 'Ada', due: '2030-01-15', 'items[1].product': '007', 'items[1].quantity': '12' })
    await control('wrap').uncheck()
    await control('note').setInputFiles(note)
    await press('Save')
    await expectReceived({
      ...order,
      items: [tea, { product: '007', quantity: 12 }],
      wrap: false,
      note: { name: 'note.txt', size: 11 },
    })
  })

  test('an invalid order shows its errors beside the fields, and keeps the input', async () => {
    const typed = { customer: 'A', due: '', 'items[0].product': 'Mint tea', 'items[1].quantity': '0' }
    await fill(typed)
    await control('wrap').uncheck()
    await press('Save')
    await expectErrors({
      customer: 'Enter your name.',
      due: 'Pick a day.',
      'items[1].quantity': 'Order at least one.',
    })
    await expectValues(typed)
    expect(await control('wrap').isChecked()).toBe(false)
    expect(posts).toBe(scripts ? 0 : 1)
  })

  test('an error that only the server knows shows, until the order is mended', async () => {
    const typed = { customer: 'Ada', due: '2030-01-15', 'items[1].product': 'Teapot' }
    await fill(typed)
    await press('Save')
    await expectErrors({ 'items[1].product': 'Sold out.' })
    await expectValues(typed)
    if (scripts) expect(await page.locator(':focus').getAttribute('name')).toBe('items[1].product')

    await fill({ 'items[1].product': 'Cup' })
    await press('Save')
    await expectReceived(order)
    await expectErrors({})
  })

  test('a second save sends the new values', async () => {
    await fill({ customer: 'Ada', due: '2030-01-15' })
    await press('Save')
    await expectReceived(order)
    if (scripts) {
      await expectValues({ customer: 'Ada', due: '2030-01-15' })
      await expect.poll(unsaved).toBe(false)
    }

    await fill({ customer: 'Grace', 'items[0].quantity': '3' })
    expect(await unsaved()).toBe(scripts)
    await control('wrap').uncheck()
    await press('Save')
    await expectReceived({ ...order, customer: 'Grace', items: [{ ...tea, quantity: 3 }, cups], wrap: false })
  })

  if (!scripts) return

  test('a hydration mismatch would be heard, even from this production build', async () => {
    const html = await (await page.request.get(server.origin)).text()
    const body = html.replace(/<label>.*<\/footer>/s, '')
    await page.route('**/', (route) => route.fulfill({ contentType: 'text/html', body }))
    await page.reload()
    await hydrated()
    expect(complaints.splice(0).join()).toMatch(/hydrat/i)
  })

  test('rows that were added and removed arrive in order', async () => {
    await press('Add a line')
    await fill({ customer: 'Ada', due: '2030-01-15', 'items[2].product': 'Spoon' })
    await press('Remove')
    await press('Save')
    await expectReceived({ ...order, items: [cups, { product: 'Spoon', quantity: 1 }] })
  })

  test('an order without rows arrives with an empty list', async () => {
    await fill({ customer: 'Ada', due: '2030-01-15' })
    await press('Remove')
    await press('Remove')
    await press('Save')
    await expectReceived({ ...order, items: [] })
  })

  test('what was entered before hydration is kept, and sent', async () => {
    let release!: () => void
    const released = new Promise<void>((resolve) => (release = resolve))
    await page.route('**/*.js', (route) => released.then(() => route.continue()))
    await page.reload({ waitUntil: 'commit' })
    await fill({ customer: 'Ada', due: '2030-01-15', 'items[0].quantity': '9' })
    await control('wrap').uncheck()
    release()
    await hydrated()
    await press('Save')
    await expectReceived({ ...order, items: [{ ...tea, quantity: 9 }, cups], wrap: false })
  })

  test('a server that fails leaves the form in place, to be saved again', async () => {
    await fill({ customer: 'Ada', due: '2030-01-15' })
    await control('note').setInputFiles(note)
    const json = { type: 'error', error: { message: 'Internal Error' } }
    await page.route('**/*', (route) => route.fulfill({ status: 500, json }), { times: 1 })
    await press('Save')
    await page.getByText('The order could not be sent.').waitFor()
    expect(await unsaved()).toBe(true)

    await press('Save')
    await expectReceived({ ...order, note: { name: 'note.txt', size: 11 } })
    await expect.poll(unsaved).toBe(false)
    expect(await page.getByRole('alert').count()).toBe(0)
  })
})
