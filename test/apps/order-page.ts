import { inspect } from 'node:util'
import type { Page } from 'playwright'
import { expect } from 'vitest'

export type Shown = Record<string, string | string[] | boolean>

export const tea = {
  id: 1,
  product: 'Green tea',
  quantity: 2,
  labels: [{ text: 'For Grace' }, { text: 'Keep dry' }],
}
export const cups = { id: 2, product: 'Cup', quantity: 4, labels: [] }

/** The order that each test starts from, as the server prints it. */
export const sample = {
  customer: 'Ada',
  team: 'south',
  address: '\n12 Kettle Lane\nLeeds',
  due: new Date('2030-01-15'),
  opens: '09:30',
  call: new Date('2030-01-14T16:45Z'),
  billed: new Date('2030-02-01'),
  packed: new Date('2030-01-07'),
  discount: 2.5,
  shipping: 'courier',
  extras: ['card', 'sample'],
  days: ['mon', 'fri'],
  wrap: true,
  items: [tea, cups],
  note: undefined,
  passwordLength: undefined,
}

type Item = { id?: number; product: string; quantity: number | string; labels: { text: string }[] }

export function rowsOf(...items: Item[]): Shown {
  return Object.fromEntries(
    items.flatMap(({ id = '', product, quantity, labels }, index) => [
      [`items[${index}].id`, `${id}`],
      [`items[${index}].product`, product],
      [`items[${index}].quantity`, `${quantity}`],
      ...labels.map(({ text }, at) => [`items[${index}].labels[${at}].text`, text]),
    ]),
  )
}

/** The sample's controls, but for its rows. The server shows the call in Berlin, and the browser in Los Angeles. */
export const sampleShown = (isHydrated: boolean): Shown => ({
  customer: 'Ada',
  team: 'south',
  address: '\n12 Kettle Lane\nLeeds',
  due: '2030-01-15',
  opens: '09:30',
  call: isHydrated ? '2030-01-14T08:45' : '2030-01-14T17:45',
  billed: '2030-02',
  packed: '2030-W02',
  discount: '2.5',
  shipping: ['courier'],
  'extras[]': ['card', 'sample'],
  'days[]': ['mon', 'fri'],
  wrap: true,
  password: '',
})

export const markup = '"></textarea><img>'
export const password = 'open-sesame'
export const note = { name: 'note.txt', mimeType: 'text/plain', buffer: Buffer.from('Ring twice.') }

/** An edit of each type of control but the zoned one, and what the server has to make of it. */
export const edits: Shown = {
  customer: markup,
  team: 'east',
  address: `\n\n${markup}`,
  due: '2031-03-04',
  opens: '18:05',
  billed: '2031-12',
  packed: '2031-W10',
  discount: '7',
  shipping: ['post'],
  'extras[]': ['ribbon'],
  'days[]': ['wed'],
  wrap: false,
  'items[1].product': '007',
  'items[1].quantity': '12',
}
export const edited = {
  customer: markup,
  team: 'east',
  address: `\n\n${markup}`,
  due: new Date('2031-03-04'),
  opens: '18:05',
  billed: new Date('2031-12-01'),
  packed: new Date('2031-03-03'),
  discount: 7,
  shipping: 'post',
  extras: ['ribbon'],
  days: ['wed'],
  wrap: false,
  items: [tea, { ...cups, product: '007', quantity: 12 }],
}

/** All that can be taken back, taken back. A browser sends nothing for most of it. */
export const blanks: Shown = {
  address: '',
  opens: '',
  call: '',
  billed: '',
  discount: '',
  'extras[]': [],
  'days[]': [],
  wrap: false,
}
export const blanked = {
  address: '',
  opens: '',
  call: null,
  billed: null,
  discount: null,
  extras: [],
  days: [],
  wrap: false,
}

export const control = (page: Page, name: string) => page.locator(`[name="${name}"]`)

/** Presses a button, and if that submits natively, waits for the whole of the next page. */
export async function press(page: Page, name: string, nth = 0) {
  await page.getByRole('button', { name }).nth(nth).click()
  await page.locator('footer').waitFor()
}

export async function enter(page: Page, values: Shown) {
  for (const [name, value] of Object.entries(values)) {
    const target = control(page, name)
    if (typeof value === 'boolean') await target.setChecked(value)
    else if (name === 'team' || name === 'days[]') await target.selectOption(value)
    else if (typeof value === 'string') await target.fill(value)
    else
      for (const box of await target.all()) {
        const isWanted = value.includes((await box.getAttribute('value'))!)
        if (isWanted || name !== 'shipping') await box.setChecked(isWanted)
      }
  }
}

function readControls(controls: (HTMLInputElement | HTMLSelectElement)[]) {
  const shown: Shown = {}
  for (const one of controls) {
    const { name, type, value } = one
    if (one instanceof HTMLSelectElement)
      shown[name] = one.multiple ? [...one.selectedOptions].map((option) => option.value) : value
    else if (name === 'wrap') shown[name] = one.checked
    else if (type === 'checkbox' || type === 'radio')
      shown[name] = [...((shown[name] as string[]) ?? []), ...(one.checked ? [value] : [])]
    else if (type !== 'file' && name !== 'id') shown[name] = value
  }
  return shown
}

export async function expectShown(page: Page, expected: Shown) {
  await expect.poll(() => page.locator('input, select, textarea').evaluateAll(readControls)).toEqual(expected)
}

/** Each invalid control has the message that ARIA ties to it, and no other message shows. */
export async function expectErrors(page: Page, expected: Record<string, string>) {
  const read = (form: Element) => ({
    tied: Object.fromEntries(
      [...form.querySelectorAll<HTMLInputElement>('[aria-invalid=true]')].map((one) => [
        one.name,
        document.getElementById(one.getAttribute('aria-describedby')!)?.textContent,
      ]),
    ),
    count: [...form.querySelectorAll('small')].filter((one) => one.textContent).length,
  })
  await expect
    .poll(() => page.locator('form').evaluate(read))
    .toEqual({ tied: expected, count: Object.keys(expected).length })
}

export async function expectDirty(page: Page, dirty: boolean) {
  await expect.poll(() => page.getByText('Unsaved changes').isVisible()).toBe(dirty)
}

/** The server prints what it got with `inspect`, which tells 2 from '2' and a Date from its text. */
export async function expectReceived(page: Page, changes: { id: number; [key: string]: unknown }) {
  const printed = inspect({ ...sample, ...changes }, { depth: null, sorted: true })
  await expect.poll(() => page.locator('pre').allTextContents()).toEqual([printed])
}
