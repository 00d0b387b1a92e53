import { refusesAttribute } from './refusals'

/** Attributes by name. `null` removes one, and a boolean turns one such as `hidden` on or off. */
export type Attributes = Record<string, string | number | boolean | null | undefined>

const SPELLS_BOOLEANS = /^(aria-|data-|(contenteditable|draggable|spellcheck)$)/i

/** Sets or removes an attribute, unless it is refused. */
export function setAttribute(element: Element, name: string, value: Attributes[string]): boolean {
  if (value === undefined) return true
  // `disabled="false"` would disable.
  if (typeof value === 'boolean' && !SPELLS_BOOLEANS.test(name)) value = value ? '' : null
  const text = String(value ?? '')
  if (refusesAttribute(element, name, text)) return false
  if (value === null) element.removeAttribute(name)
  else element.setAttribute(name, text)
  return true
}
