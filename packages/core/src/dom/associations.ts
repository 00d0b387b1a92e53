import { FormPayloadError } from '../error'
import { markLeaf } from '../values/identity'

const associations = new WeakMap<Element, unknown>()

/** Attached stores, which hear of every change, since no DOM event or record tells of it. */
export const associationListeners = new Set<(element: Element) => void>()

/**
 * Puts any value on a radio, checkbox, option, submit button, hidden input or custom element.
 * It wins over the `value` attribute, and comes back by identity.
 */
export function setValue(element: Element, value: unknown): void {
  if (!(element as Element | null)?.nodeType) {
    throw new FormPayloadError(
      'bad-source',
      'setValue needs an element. Call it once the control is rendered.',
    )
  }
  if (Object.is(associations.get(element), value)) return
  if (value === undefined) associations.delete(element)
  else associations.set(element, markLeaf(value))
  for (const listener of associationListeners) listener(element)
}

/** The value that `setValue` put on an element, or `undefined`. */
export function getValue(element: Element): unknown {
  return associations.get(element)
}

/** Takes away what `setValue` put on an element, so that its `value` attribute counts again. */
export function deleteValue(element: Element): void {
  setValue(element, undefined)
}

/** What rides on an option, radio or checkbox: our value, else the non-string one that Vue or Svelte left. */
export function carriedBy(element: Element & { _value?: unknown; __value?: unknown }): unknown {
  const associated = associations.get(element)
  if (associated !== undefined) return associated
  const left = element._value === undefined ? element.__value : element._value
  return typeof left === 'string' ? undefined : markLeaf(left)
}
