import { builtin } from '../../dom/builtin'
import { command } from '../batch'
import type { Context } from '../context'
import { slotOfEvent } from './follow-edits'
import type { Listeners } from './listeners'

export interface FocusFollower {
  listen(node: Node): void
  /** Gives the focus back to an element that lost it because its row was moved. */
  restore(records: MutationRecord[]): void
}

export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Partial<Document>).activeElement === element
}

export function followFocus(context: Context, listeners: Listeners): FocusFollower {
  let focused: HTMLElement | undefined

  function onFocusIn({ target }: FocusEvent): void {
    if (context.roots.some((root) => builtin(root, 'contains')(target as Node)))
      focused = target as HTMLElement
    // A widget that was set up unseen has to be known before the first key.
    if (context.io.adapters?.length) queueMicrotask(() => context.flush())
  }

  function onFocusOut(event: FocusEvent): void {
    const element = event.target as HTMLElement
    const slot = slotOfEvent(context, event)
    if (!slot && element !== focused) return
    // This also fires in the middle of a render that moves or removes the element.
    queueMicrotask(() => {
      command(context, () => {
        if (hasFocus(element) && event.relatedTarget === null && element.ownerDocument.hasFocus()) return
        if (focused === element && !hasFocus(element)) focused = undefined
        const path = slot && context.byKey.get(slot.key) === slot && slot.path
        if (!path || (event.relatedTarget && context.byElement.get(event.relatedTarget as Element) === slot))
          return
        if (!context.touched.has(slot.key)) context.touched = new Map(context.touched).set(slot.key, path)
        context.hooks.blurred?.(path)
      })
    })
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
