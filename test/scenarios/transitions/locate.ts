import { page } from 'vitest/browser'
import { clickAt } from '../gestures'

let marked = 0

/** Left to itself, the driver may find an element by a transition's class, which is gone two frames later. */
export function locate(element: Element) {
  const id = `target-${marked++}`
  element.setAttribute('data-testid', id)
  return page.getByTestId(id)
}

export async function clickOn(element: Element) {
  await clickAt(locate(element))
}
