import { page, userEvent } from 'vitest/browser'
import { settle } from './frameworks'

/** The control with this label. */
export function control(label: string) {
  return page.getByLabelText(label, { exact: true }).element() as HTMLInputElement
}

/** Clicks the control with this label, or else the button with this text. */
export async function click(name: string) {
  const labelled = page.getByLabelText(name, { exact: true })
  await labelled.or(page.getByRole('button', { name, exact: true })).click()
  await settle()
}

export async function press(keys: string) {
  await userEvent.keyboard(keys)
  await settle()
}

/** Types at the end of a control, and leaves the focus there. */
export async function type(label: string, keys: string) {
  await userEvent.click(control(label))
  await press(`{End}${keys}`)
}

/** The JSON that a component has rendered in a `<pre>`. */
export function shown(selector = 'pre') {
  return JSON.parse(document.querySelector(selector)!.textContent)
}
