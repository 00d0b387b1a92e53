import { describe, expect, test } from 'vitest'
import { apps, useApp } from './browser.ts'
import {
  cups,
  edited,
  edits,
  enter,
  expectDirty,
  expectErrors,
  expectReceived,
  expectShown,
  control,
  note,
  password,
  press,
  rowsOf,
  sampleShown,
  tea,
} from './order-page.ts'

function post(url: string, body: BodyInit, origin = new URL(url).origin) {
  const init = { method: 'POST', body, headers: { origin, accept: 'text/html' }, duplex: 'half' }
  return fetch(url, init)
}

async function expectAnswer(answer: Promise<Response>, status: number, text: string) {
  const response = await answer
  expect(await response.text()).toContain(text)
  expect(response.status).toBe(status)
}

describe.each(apps)('$app', ({ app, entry }) => {
  const { open, newOrder } = useApp(entry)
  const command = (value: string) =>
    post(newOrder().url, new URLSearchParams({ 'items[0].product': 'Cup', __rows: value }))

  test('a row command that fits is run', () =>
    expectAnswer(command('["append","items"]'), 422, 'items[1].product'))

  test.each([
    'remove',
    '["sort","items"]',
    '["remove","items",1]',
    '["move","items",0,-1]',
    '["append","customer"]',
    '["append","items[3].labels"]',
  ])('the row command %s is a bad request', (value) => expectAnswer(command(value), 400, 'bad-request: '))

  test('a row command counts against the limits', () =>
    expectAnswer(command(`["append","items",[${Array(100_001).fill(0)}]]`), 413, 'limit: '))

  test('a body over maxBytes gets a limit answer, with a length or in chunks, and the server lives', async () => {
    const { url } = newOrder()
    const body = new FormData()
    // SvelteKit's own limit is 512 kB.
    body.set('note', new File([new Uint8Array(app === 'Nuxt' ? 8_000_000 : 450_000)], 'large.bin'))
    await expectAnswer(post(url, body), 413, 'limit: ')
    const chunked = new Response(body)
    const headers = { origin: new URL(url).origin, 'content-type': chunked.headers.get('content-type')! }
    const init = { method: 'POST', headers, body: chunked.body, duplex: 'half' }
    await expectAnswer(fetch(url, init), 413, 'limit: ')
    await expectAnswer(fetch(url), 200, 'Green tea')
  })

  test('a form from another site is turned away', async () => {
    expect((await post(newOrder().url, new URLSearchParams(), 'null')).status).toBe(403)
  })

  test('requests at once share no state, and no answer holds a password', async () => {
    const paths = app === 'Nuxt' ? ['/', '/prefetch'] : ['/']
    const visits = paths.flatMap((path) => Array.from({ length: 12 }, () => newOrder(path)))
    await Promise.all(
      visits.map(async ({ id, url }) => {
        const customer = `visitor-${id}`
        const posts = id % 2 === 0
        const body = new URLSearchParams({ id: `${id}`, customer, password })
        const html = await (await (posts ? post(url, body) : fetch(url))).text()
        expect([...new Set(html.match(/visitor-\d+/g))]).toEqual(posts ? [customer] : [])
        expect(/<input[^>]* name="id"[^>]*>/.exec(html)![0]).toContain(`value="${id}"`)
        expect(html.includes('aria-invalid')).toBe(posts)
        expect(html).not.toContain(password)
      }),
    )
  })

  // The order page has its record from useFetch, and the item page from useAsyncData.
  if (app === 'Nuxt')
    test.each(['on', 'off'] as const)(
      'a record from onServerPrefetch shows, with JavaScript %s',
      async (scripts) => {
        const { page } = await open(scripts, '/prefetch')
        const fields = sampleShown(scripts === 'on')
        await expectShown(page, { ...fields, ...rowsOf(tea, cups) })
        await expectDirty(page, false)

        const typed = { customer: 'A', wrap: false }
        await enter(page, typed)
        await press(page, 'Remove line')
        await press(page, 'Save')
        await expectErrors(page, { customer: 'Enter your name.' })
        await expectShown(page, { ...fields, ...typed, ...rowsOf(cups) })
      },
    )

  if (app === 'SvelteKit')
    test.each(['on', 'off'] as const)(
      'remote functions refuse and save, with JavaScript %s',
      async (scripts) => {
        const { page, id } = await open(scripts, '/remote')
        const on = scripts === 'on'
        const typed = { ...edits, 'extras[]': [], 'days[]': ['mon', 'wed'] }
        const shown = {
          ...sampleShown(on),
          ...rowsOf(tea, cups),
          ...typed,
          'items[1].labels[0].text': 'Fragile',
        }
        await enter(page, typed)
        await press(page, 'Add a label', 1)
        await enter(page, { 'items[1].labels[0].text': 'Fragile', 'items[1].product': 'Teapot', password })
        await press(page, 'Save')
        await expectErrors(page, { 'items[1].product': 'Sold out.' })
        await expectShown(page, { ...shown, 'items[1].product': 'Teapot', password: on ? password : '' })
        expect(await page.content()).not.toContain(password)

        await enter(page, { 'items[1].product': '007', password })
        await control(page, 'note').setInputFiles(note)
        await press(page, 'Save')
        await expectReceived(page, {
          id,
          ...edited,
          extras: [],
          days: ['mon', 'wed'],
          items: [tea, { ...edited.items[1], labels: [{ text: 'Fragile' }] }],
          note: { name: 'note.txt', size: 11 },
          passwordLength: password.length,
        })
        await expectShown(page, shown)
        await expectDirty(page, false)
      },
    )
})
