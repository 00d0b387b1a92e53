import { describe, expect, test } from 'vitest'
import { apps, useApp } from './browser.ts'
import {
  blanked,
  blanks,
  control,
  cups,
  edited,
  edits,
  enter,
  expectDirty,
  expectErrors,
  expectReceived,
  expectShown,
  note,
  password,
  press,
  rowsOf,
  sampleShown,
  tea,
} from './order-page.ts'

const attached = { note: { name: 'note.txt', size: 11 }, passwordLength: password.length }

describe.each(apps)('$app', ({ entry }) => {
  const { open, complaints, newOrder, hydrate } = useApp(entry)

  describe.each(['on', 'off'] as const)('with JavaScript %s', (scripts) => {
    const on = scripts === 'on'
    const fields = sampleShown(on)
    const fresh = { ...fields, ...rowsOf(tea, cups) }

    test('the record shows in every control, and saves untouched as it is', async () => {
      const { page, id } = await open(scripts)
      await expectShown(page, fresh)
      await expectDirty(page, false)
      await press(page, 'Save')
      await expectReceived(page, { id })
    })

    test('edits reach the server typed, markup stays text, and a second save can blank them', async () => {
      const { page, id, url } = await open(scripts)
      const call = '2031-07-01T12:00'
      await enter(page, { ...edits, call, password })
      await control(page, 'note').setInputFiles(note)
      await expectDirty(page, on)
      await press(page, 'Save')
      const instant = new Date(`${call}${on ? '-07:00' : '+02:00'}`)
      await expectReceived(page, { id, ...edited, ...attached, call: instant })
      await expectShown(page, { ...fresh, ...edits, call })
      await expectDirty(page, false)
      expect(await page.locator('img').count()).toBe(0)
      expect(await (await page.request.get(url)).text()).not.toContain(password)

      await enter(page, blanks)
      await press(page, 'Save')
      await expectReceived(page, { id, ...edited, ...blanked })
    })

    test('an invalid order stays as typed, with its errors and without its password in the HTML', async () => {
      const { page } = await open(scripts)
      const wrong = { due: '', discount: '1,234', 'items[0].labels[1].text': '', 'items[1].quantity': '0' }
      const typed = { ...edits, ...wrong, 'extras[]': [], 'days[]': [] }
      let posts = 0
      page.on('request', (request) => request.method() === 'POST' && posts++)
      await enter(page, { ...typed, password: 'sesame' })
      await press(page, 'Save')
      await expectErrors(page, {
        due: 'Pick a day.',
        discount: expect.stringMatching(/number/),
        password: 'Use 8 characters or more.',
        'items[0].labels[1].text': 'Write the label.',
        'items[1].quantity': 'Order at least one.',
      })
      await expectShown(page, { ...fresh, ...typed, password: on ? 'sesame' : '' })
      await expectDirty(page, true)
      expect(await page.content()).not.toContain('sesame')
      expect(await page.locator('img').count()).toBe(0)
      expect(posts).toBe(on ? 0 : 1)
    })

    test('an error that only the server knows shows, until the order is mended', async () => {
      const { page, id } = await open(scripts)
      const typed = { 'items[1].product': 'Teapot', wrap: false }
      await enter(page, typed)
      await press(page, 'Save')
      await expectErrors(page, { 'items[1].product': 'Sold out.' })
      await expectShown(page, { ...fresh, ...typed })
      if (on) expect(await page.locator(':focus').getAttribute('name')).toBe('items[1].product')

      // Enter saves, though row buttons come before Save.
      await enter(page, { 'items[1].product': 'Cup' })
      await page.keyboard.press('Enter')
      await expectReceived(page, { id, wrap: false })
      await expectErrors(page, {})
    })

    test('rows are added, moved and removed, in nested lists too, and nothing is lost or checked', async () => {
      const { page, id } = await open(scripts)
      const typed = {
        customer: ' ',
        discount: 'lots',
        wrap: false,
        'extras[]': ['card', 'ribbon', 'sample'],
        'days[]': [],
      }
      const [grace, dry] = tea.labels as [{ text: string }, { text: string }]
      const spoon = { product: 'Spoon', quantity: 1, labels: [{ text: 'Silver' }] }
      await enter(page, typed)
      await press(page, 'Add a line')
      await enter(page, { 'items[2].product': 'Spoon' })
      await press(page, 'Add a label', 2)
      await enter(page, { 'items[2].labels[0].text': 'Silver' })
      await press(page, 'Move label down')
      await press(page, 'Move line up')
      await expectShown(page, {
        ...fields,
        ...typed,
        ...rowsOf({ ...tea, labels: [dry, grace] }, cups, spoon),
      })
      await press(page, 'Move line down')
      await press(page, 'Remove label')
      await press(page, 'Move line up', 2)
      await press(page, 'Remove line')
      const items = [spoon, { ...tea, labels: [grace] }]
      await expectShown(page, { ...fields, ...typed, ...rowsOf(...items) })
      await expectErrors(page, {})
      expect(await page.locator('pre').count()).toBe(0)

      await enter(page, { customer: 'Ada', discount: '2.5', 'extras[]': [] })
      await press(page, 'Save')
      await expectReceived(page, { id, items, wrap: false, extras: [], days: [] })
    })

    test('the last row of a list can go, and stays away', async () => {
      const { page, id } = await open(scripts)
      await press(page, 'Remove label')
      await press(page, 'Remove label')
      await press(page, 'Remove line', 1)
      await expectShown(page, { ...fields, ...rowsOf({ ...tea, labels: [] }) })
      await press(page, 'Remove line')
      await enter(page, { customer: '' })
      await press(page, 'Save')
      await expectErrors(page, { customer: 'Enter your name.' })
      await enter(page, { customer: 'Ada' })
      await press(page, 'Save')
      await expectReceived(page, { id, items: [] })
    })
  })

  test('a server that fails leaves the form in place, to be saved again', async () => {
    const { page, id } = await open('on')
    await enter(page, { password })
    await control(page, 'note').setInputFiles(note)
    const json = { type: 'error', error: { message: 'Internal Error' } }
    await page.route('**/*', (route) => route.fulfill({ status: 500, json }), { times: 1 })
    await press(page, 'Save')
    await page.getByText('That could not be saved.').waitFor()
    await expectDirty(page, true)

    await press(page, 'Save')
    await expectReceived(page, { id, ...attached })
    await expectDirty(page, false)
    await expectErrors(page, {})
  })

  test('a hydration mismatch would be heard, even from this production build', async () => {
    const { page } = await open('on')
    const { url } = newOrder()
    const body = (await (await page.request.get(url)).text()).replace(
      /<div class="columns">.*<\/footer>/s,
      '',
    )
    await page.route(url, (route) => route.fulfill({ contentType: 'text/html', body }))
    await page.goto(url)
    await hydrate()
    expect(complaints.splice(0).join()).toMatch(/hydrat/i)
  })

  describe('with JavaScript late', () => {
    const fresh = { ...sampleShown(true), ...rowsOf(tea, cups) }

    test.each([
      { what: 'entered', typed: { ...edits, password }, sent: { ...edited, ...attached } },
      { what: 'blanked', typed: blanks, sent: { ...blanked, note: attached.note } },
    ])('what was $what before hydration is kept, and sent', async ({ typed, sent }) => {
      const { page, id } = await open('late')
      await enter(page, typed)
      await control(page, 'note').setInputFiles(note)
      await hydrate()
      await expectDirty(page, true)
      await expectShown(page, { ...fresh, ...typed })
      await press(page, 'Save')
      await expectReceived(page, { id, ...sent })
    })

    test('a page that came back refused hydrates as it is, with what was typed since', async () => {
      const { page, id } = await open('late')
      const typed = { discount: 'lots', wrap: false, 'extras[]': [], 'days[]': [] }
      await enter(page, typed)
      await press(page, 'Remove line')
      await enter(page, { 'items[0].product': 'Teapot' })
      await press(page, 'Save')
      const errors = { discount: expect.stringMatching(/number/), 'items[0].product': 'Sold out.' }
      await expectErrors(page, errors)
      await enter(page, { customer: 'Grace' })
      await hydrate()
      await expectShown(page, {
        ...sampleShown(true),
        ...typed,
        customer: 'Grace',
        ...rowsOf({ ...cups, product: 'Teapot' }),
      })
      await expectErrors(page, errors)
      await expectDirty(page, true)

      await enter(page, { discount: '3', 'items[0].product': 'Cup' })
      await expectErrors(page, {})
      await press(page, 'Save')
      await expectReceived(page, {
        id,
        customer: 'Grace',
        discount: 3,
        wrap: false,
        extras: [],
        days: [],
        items: [cups],
      })
      await expectDirty(page, false)
    })

    test('a refusal does not follow a link to another page, or come back with Back', async () => {
      const { page } = await open('late')
      await enter(page, { customer: '' })
      await press(page, 'Save')
      await hydrate()
      await expectErrors(page, { customer: 'Enter your name.' })
      await page.getByRole('link', { name: 'Item 1' }).click()
      await page.getByRole('heading', { name: 'Item 1' }).waitFor()
      await expectDirty(page, false)
      await page.goBack()
      await expectShown(page, fresh)
      await expectErrors(page, {})
    })
  })
})
