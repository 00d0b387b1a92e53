import { builtin } from '../../../dom/builtin'
import type { Listeners } from '../../../dom/listeners'
import { isExpanded, isInPopupOf } from '../../../dom/widgets/popup'
import type { PageField } from '../fields/page-field'
import type { Page } from '../page'

/**
 * Gives the function to call when the focus goes from a widget `to` an element, or to none. While it is in the
 * widget's own popup, the user has not left, so that is decided by where the next focus or press lands.
 */
export function followWidgetFocus(
  page: Page,
  listeners: Listeners,
  touch: (field: PageField) => void,
): (field: PageField, to: Element | null) => void {
  const inPopup = new Set<PageField>()

  function decide(field: PageField, to: Element | null): void {
    const { elements } = field
    const owner = page.fields.around(to)
    const stays =
      !owner &&
      (to ? isInPopupOf(elements, to) && (inPopup.has(field) || isExpanded(elements)) : isExpanded(elements))
    if (stays) inPopup.add(field)
    else inPopup.delete(field)
    if (!stays && owner !== field) touch(field)
  }

  function onMove({ target }: Event): void {
    if (inPopup.size) page.batch.run(() => inPopup.forEach((field) => decide(field, target as Element)))
  }

  listeners.onStop(page.model.restarted.on(() => inPopup.clear()))
  return (field, to) => {
    const document = builtin(field.elements[0]!, 'ownerDocument')
    for (const type of ['focusin', 'mousedown']) listeners.on(document, type, onMove, true)
    decide(field, to)
  }
}
