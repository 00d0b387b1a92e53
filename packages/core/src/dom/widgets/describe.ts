import { findAll } from './marker'
import { visibleControls } from './visible-controls'

/** The ids that we added to each element's ARIA lists, beside the kit's own. */
const added = new WeakMap<Element, Record<string, string | undefined>>()
let lastId = 0

function refer(element: Element, attribute: string, id: string | undefined): void {
  const ours = added.get(element) ?? {}
  const before = element.getAttribute(attribute) ?? ''
  const theirs = before.split(' ').filter((other) => other && other !== ours[attribute] && other !== id)
  const after = (id ? [id, ...theirs] : theirs).join(' ')
  added.set(element, { ...ours, [attribute]: id })
  if (after === before) return
  if (after) element.setAttribute(attribute, after)
  else element.removeAttribute(attribute)
}

/** The browser does this only for its own controls. */
function focusLabelled(this: HTMLLabelElement): void {
  if (!this.control) this.ownerDocument.getElementById(this.htmlFor)?.focus()
}

/** What takes the name of a widget that has several parts, such as radios or the segments of a date. */
function groupOf(markers: Element[], parts: Element[]): Element | undefined {
  const [marker] = markers.filter((each) => parts.every((part) => each.contains(part)))
  const group =
    marker && findAll(marker, '[role=group],[role=radiogroup]').find((each) => each.contains(parts.at(-1)!))
  if (marker && !group && !marker.hasAttribute('role')) marker.setAttribute('role', 'group')
  return group ?? marker
}

/** Ties a label and an error text to a widget. Kits pass attributes to different parts, so this finds the right one. */
export function describeWidget(
  markers: Element[],
  label: HTMLElement | null,
  message: HTMLElement | null,
): void {
  if (!label && !message && !added.has(markers[0]!)) return
  const parts = visibleControls(markers)
  const [first] = parts
  if (!first) return
  added.set(markers[0]!, added.get(markers[0]!) ?? {})
  for (const part of parts) refer(part, 'aria-describedby', message?.id)
  const named = parts.length > 1 ? label && groupOf(markers, parts) : first
  if (named) refer(named, 'aria-labelledby', label?.id)
  // A click on the label of a group must not pick its first choice.
  if (!label || (parts.length > 1 && 'labels' in first)) return
  first.id ||= `payload-widget-${++lastId}`
  if (label.getAttribute('for') !== first.id) label.setAttribute('for', first.id)
  label.addEventListener('click', focusLabelled)
}
