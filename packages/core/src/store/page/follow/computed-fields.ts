import { interceptAssignments } from '../../../dom/frameworks/assignments'
import type { Listeners } from '../../../dom/listeners'
import { afterNextRender } from '../../batch'
import type { Page } from '../page'

function isLocked(control: HTMLInputElement): boolean {
  return control.readOnly || control.disabled
}

/**
 * Follows the text that scripts put in controls which the user cannot edit, such as a total. Gives the function
 * that looks for such controls.
 */
export function followComputed(
  page: Page,
  listeners: Listeners,
  reread: (control: Element) => void,
): () => void {
  const watching = new Map<Element, (() => void) | undefined>()
  let attaching = true
  void afterNextRender().then(() => (attaching = false))

  function watch(control: HTMLInputElement): (() => void) | undefined {
    return interceptAssignments(control, 'value', (_, assign) => {
      const before = control.value
      assign()
      // Inside a batch the change is our own write.
      if (page.batch.depth || control.value === before || !isLocked(control)) return
      // What follows from opening a record is no edit of it.
      if (attaching || page.justSet.some((path) => !path.length)) page.fields.of(control)?.noteComputed(true)
      reread(control)
    })
  }

  function update(): void {
    for (const [control, stop] of watching) if (!control.isConnected && watching.delete(control)) stop?.()
    for (const { controls } of page.fields.all)
      for (const { element, kind } of controls)
        if (kind === 'text' && isLocked(element) && !watching.has(element))
          watching.set(element, watch(element))
  }

  listeners.onStop(page.synced.on(update))
  listeners.onStop(() => watching.forEach((stop) => stop?.()))
  return update
}
