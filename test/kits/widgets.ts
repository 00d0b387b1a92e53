import { page, userEvent } from 'vitest/browser'
import { click, press } from '../scenarios/user'
import { extras, sizes, speeds, type Order } from './order'

/** One kind of widget: how a user reads and edits it, which a kit may replace. */
export interface Widget<Value = any> {
  kind: string
  /** The role of what carries the label's name. */
  role: string
  /** What takes the focus and `aria-invalid`, where that is not the named element. */
  part?: string
  /** The record's value, the user's edit, and a value for `set`. */
  values: [saved: Value, edited: Value, set: Value]
  /** What `FormData` holds of the edit. */
  entries: string[]
  /** What the user sees, and what that should be for a value. */
  read(box: HTMLElement, control: HTMLElement): string
  text(value: Value): string
  /** What the user sees when there is no value. */
  blank: string
  /** The keys that type the edit, and those that clear it. */
  keys?: [fill: string, clear: string]
  /** Opens its popup. */
  open?(control: HTMLElement, box: HTMLElement): Promise<void>
  edit(control: HTMLElement, box: HTMLElement): Promise<void>
}

type Choices = typeof sizes

const labelsOf = (choices: Choices) => (value: number | number[]) =>
  [value]
    .flat()
    .map((each) => choices[each - 1]!.label)
    .join()

const labelsIn = (choices: Choices) => (box: HTMLElement) =>
  choices.flatMap(({ label }) => (box.innerText.includes(label) ? label : [])).join()

export const ERASE = '{Control>}a{/Control}{Backspace}'

const isChecked = (control: Element) => control.matches(':checked, [aria-checked=true]')
const inputText = (_box: HTMLElement, control: HTMLElement) => (control as HTMLInputElement).value
const pick = (name: string) => page.getByRole('option', { name }).click()

/** Clicks whatever a kit draws over a control, or in place of one that has no size. */
export async function clickOn(control: Element) {
  const { width, height } = control.getBoundingClientRect()
  if (width < 2 || height < 2) return clickOn(control.parentElement!)
  await userEvent.click(control, { force: true })
}

async function retype(control: HTMLElement, keys: string) {
  await clickOn(control)
  await press(`{Control>}a{/Control}${keys}`)
}

const toggle: Omit<Widget<boolean>, 'kind' | 'role'> = {
  values: [true, false, true],
  entries: ['false'],
  read: (_box, control) => String(isChecked(control)),
  text: String,
  blank: 'false',
  edit: clickOn,
}

export const widgets: { [Name in keyof Order]: Widget<Order[Name]> } = {
  title: {
    kind: 'text',
    role: 'textbox',
    values: ['Tea', '42', 'Cake'],
    entries: ['42'],
    read: inputText,
    text: String,
    blank: '',
    keys: ['42', ERASE],
    edit: (control) => retype(control, '42'),
  },
  quantity: {
    kind: 'number',
    role: 'spinbutton',
    values: [5, 1234, 0],
    entries: ['1234'],
    read: (box, control) => inputText(box, control).replace(',', ''),
    text: String,
    blank: '',
    keys: ['1234', ERASE],
    edit: (control) => retype(control, '1234'),
  },
  size: {
    kind: 'select',
    role: 'combobox',
    values: [1, 2, 3],
    entries: ['2'],
    read: labelsIn(sizes),
    text: labelsOf(sizes),
    blank: '',
    open: clickOn,
    edit: () => pick('Medium'),
  },
  extras: {
    kind: 'multi-select',
    role: 'combobox',
    values: [[1], [1, 2, 3], [2]],
    entries: ['1', '2', '3'],
    read: labelsIn(extras),
    text: labelsOf(extras),
    blank: '',
    open: clickOn,
    async edit() {
      await pick('Card')
      await pick('Ribbon')
      await press('{Escape}')
    },
  },
  city: {
    kind: 'autocomplete',
    role: 'combobox',
    values: ['Lima', 'Oslo', 'Paris'],
    entries: ['Oslo'],
    read: inputText,
    text: String,
    blank: '',
    open: (control) => retype(control, 'Os'),
    edit: () => pick('Oslo'),
  },
  terms: { ...toggle, kind: 'checkbox', role: 'checkbox' },
  alerts: { ...toggle, kind: 'switch', role: 'switch' },
  speed: {
    kind: 'radios',
    role: 'radiogroup',
    part: '[role=radio], [type=radio]',
    values: [1, 2, 3],
    entries: ['2'],
    read: (box) =>
      [...box.querySelectorAll('[role=radio], [type=radio]')]
        .flatMap((radio, index) => (isChecked(radio) ? speeds[index]!.label : []))
        .join(),
    text: labelsOf(speeds),
    blank: '',
    // Through the last, as moving between choices is not leaving.
    async edit(_control, box) {
      await page.elementLocator(box).getByText('Fast').click()
      await page.elementLocator(box).getByText('Normal').click()
    },
  },
  day: {
    kind: 'date',
    role: 'combobox',
    values: [new Date('2025-03-10'), new Date('2025-03-20'), new Date('2024-12-31')],
    entries: ['2025-03-20'],
    read: inputText,
    text: (day) =>
      day.toLocaleDateString('en-US', { timeZone: 'UTC', month: '2-digit', day: '2-digit', year: 'numeric' }),
    blank: '',
    open: clickOn,
    keys: ['03/20/2025', ERASE],
    edit: () => page.getByText('20', { exact: true }).click(),
  },
  volume: {
    kind: 'slider',
    role: 'slider',
    values: [40, 42, 75],
    entries: ['42'],
    read: (_box, control) => control.getAttribute('aria-valuenow')!,
    text: String,
    blank: '0',
    async edit(control) {
      control.focus()
      await press('{ArrowRight}{ArrowRight}')
    },
  },
}

/** A date that is typed in segments, with a button for its calendar. */
export const segmentedDay: Partial<Widget<Date>> = {
  role: 'group',
  part: '[role=spinbutton]',
  read: (box) =>
    [...box.querySelectorAll('[role=spinbutton]')].map((part) => Number(part.textContent) || '').join('/'),
  text: (day) => day.toLocaleDateString('en-US', { timeZone: 'UTC' }),
  blank: '//',
  keys: ['03202025', '{Backspace}'],
  async open(_control, box) {
    await click(box.querySelector('[role=spinbutton]')!)
    await press('{ArrowUp}{ArrowDown}')
    await click(box.querySelector('button')!)
  },
}
