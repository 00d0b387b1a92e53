import { builtin } from '../../../dom/builtin'
import type { Listeners } from '../../../dom/listeners'
import type { Page } from '../page'

/**
 * Gives a function that runs a task once the mouse button is up. An error that showed between press and
 * release could move the button away from the pointer, and the click would be lost.
 */
export function followPresses(page: Page, listeners: Listeners): (task: () => void) => void {
  const waiting: (() => void)[] = []
  let pressed = false
  let isRunning = false

  function runWaiting(): void {
    if (pressed || isRunning || !waiting.length) return
    isRunning = true
    // Taken inside the command, since a native reset that it takes in first drops them.
    page.batch.command(() => {
      isRunning = false
      for (const task of waiting.splice(0)) task()
    })
  }

  // `mousedown` is what moves the focus, after a tap too. The list of a select swallows the release.
  function onPress({ button, target }: MouseEvent): void {
    pressed = !button && !(target as Partial<Element>).matches?.('select')
  }

  function onRelease(): void {
    pressed = false
    if (waiting.length) listeners.later(runWaiting)
  }

  for (const root of page.roots) {
    const document = builtin(root, 'ownerDocument') ?? root
    listeners.on(document, 'mousedown', onPress, true)
    for (const type of ['mouseup', 'pointerup', 'pointercancel', 'dragend', 'keydown'])
      listeners.on(document, type, onRelease, true)
  }
  // What the click sets off has to come after the blur.
  listeners.onStop(page.batch.opening.on(runWaiting))
  listeners.onStop(page.model.restarted.on(() => waiting.splice(0)))
  return (task) => (pressed ? void waiting.push(task) : task())
}
