import { builtin } from '../../../dom/builtin'
import type { Listeners } from '../../../dom/listeners'
import { isExpanded, isInPopupOf } from '../../../dom/widgets/popup'
import { visibleControls } from '../../../dom/widgets/visible-controls'
import type { PageField } from '../fields/page-field'
import type { Page } from '../page'

const holdsFocus = (marker: Element): boolean => marker.matches(':focus-within')
const isEnabled = (part: Element): boolean => !part.matches(':disabled,[aria-disabled=true]')

/**
 * Gives the function to call when the focus goes from a widget `to` an element, or to none. The user has not left
 * while in its own popup, or after a press on a part that takes no focus. The next focus or press decides that.
 */
export function followWidgetFocus(
  page: Page,
  listeners: Listeners,
  touch: (field: PageField) => void,
): (field: PageField, to: Element | null) => void {
  const visited = new Map<PageField, 'widget' | 'popup'>()
  /** Where the press that is moving the focus landed. */
  let pressed: Element | null = null

  function decide(field: PageField, to: Element | null): void {
    const { elements } = field
    const owner = page.fields.around(to)
    const wasInPopup = visited.get(field) === 'popup'
    const isInPopup =
      !owner &&
      (to ? isInPopupOf(elements, to) && (wasInPopup || isExpanded(elements)) : isExpanded(elements))
    if (isInPopup || owner === field) return void visited.set(field, isInPopup ? 'popup' : 'widget')
    visited.delete(field)
    touch(field)
  }

  function onMove(event: Event): void {
    const path = event.composedPath()
    const target = (path.find((node) => page.fields.around(node)) ?? path[0]) as Element
    // One that has the focus will say so when it loses it.
    const unfocused = [...visited.keys()].filter(({ elements }) => !elements.some(holdsFocus))
    if (unfocused.length) page.batch.run(() => unfocused.forEach((field) => decide(field, target)))
    if (event.type !== 'mousedown') return
    pressed = target
    listeners.later(() => (pressed = null))
    const field = page.fields.around(target)
    if (field?.isWidget && visibleControls(field.elements).some(isEnabled)) visited.set(field, 'widget')
  }

  for (const root of page.roots) {
    for (const type of ['focusin', 'mousedown'])
      listeners.on(builtin(root, 'ownerDocument') ?? root, type, onMove, true)
  }
  listeners.onStop(page.model.restarted.on(() => visited.clear()))
  return (field, to) => decide(field, to ?? pressed)
}
