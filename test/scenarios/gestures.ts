import { page, userEvent, type Locator } from 'vitest/browser'
import { aimAt, mouse } from '../config/pointer'
import { settle } from './frameworks'

/** The control with this label. */
export function control(label: string) {
  return page.getByLabelText(label, { exact: true }).element() as HTMLInputElement
}

/** Where to press an element that is ready now and will not move. */
function steadySpot(element: Element | null) {
  const isShort = ({ effect }: Animation) => Number(effect?.getComputedTiming().duration) < 10_000
  try {
    const isReady = element?.matches(':enabled') && !document.getAnimations().some(isShort)
    return isReady ? aimAt(element!) : undefined
  } catch {
    return undefined
  }
}

/** The driver's own click waits for frames to see that, which would take most of the scenarios' time. */
export async function clickAt(target: Locator) {
  const spot = steadySpot(target.query())
  await (spot ? mouse(spot, 'down', 'up') : target.click())
  await settle()
}

/** Clicks the control with this label, or else the button with this text. */
export async function click(name: string) {
  const labelled = page.getByLabelText(name, { exact: true })
  await clickAt(labelled.or(page.getByRole('button', { name, exact: true })))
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
