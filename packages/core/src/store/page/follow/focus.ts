import { builtin, hasFocus } from '../../../dom/builtin'
import type { PageField } from '../fields/page-field'
import type { Page } from '../page'
import { fieldOfEvent } from './edits'
import { followPresses } from './presses'
import { followWidgetFocus } from './widget-focus'
import type { Listeners } from '../../../dom/listeners'

interface FocusFollower {
  listen(node: Node): void
  /** Gives the focus back to an element that lost it because its row was moved. */
  restore(records: MutationRecord[]): void
}

export function followFocus(page: Page, listeners: Listeners, flush: () => void): FocusFollower {
  const { fields } = page
  const afterPress = followPresses(page, listeners)
  const touch = (field: PageField): void =>
    afterPress(() => fields.isLive(field) && page.model.touch(field.path!))
  const leaveWidget = followWidgetFocus(page, listeners, touch)
  let focused: HTMLElement | undefined

  function onFocusIn({ target }: FocusEvent): void {
    if (page.roots.some((root) => builtin(root, 'contains')(target as Node))) focused = target as HTMLElement
    // A widget that was set up unseen has to be known before the first key.
    if (page.io.adapters?.length) queueMicrotask(flush)
  }

  function onFocusOut(event: FocusEvent): void {
    const element = event.target as HTMLElement
    const field = fieldOfEvent(page, event)
    if (!field && element !== focused) return
    // This also fires in the middle of a render that moves or removes the element.
    queueMicrotask(() =>
      page.batch.command(() => {
        if (hasFocus(element) && event.relatedTarget === null && element.ownerDocument.hasFocus()) return
        if (focused === element && !hasFocus(element)) focused = undefined
        if (field?.isWidget) leaveWidget(field, event.relatedTarget as Element | null)
        else if (field && fields.of(event.relatedTarget) !== field) touch(field)
      }),
    )
  }

  return {
    listen(node) {
      listeners.on(node, 'focusin', onFocusIn, true)
      listeners.on(node, 'focusout', onFocusOut, true)
    },
    restore(records) {
      const element = focused
      if (!element || hasFocus(element)) return
      const { activeElement, body } = element.ownerDocument
      const moved = records.some(({ removedNodes }) =>
        [...removedNodes].some((node) => builtin(node, 'contains')(element)),
      )
      if (moved && element.isConnected && activeElement === body) element.focus({ preventScroll: true })
      else if (!element.isConnected) focused = undefined
    },
  }
}
