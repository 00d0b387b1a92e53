import { batch, type Context } from './context'
import type { Slot } from './slot'
import { takeEdit } from './take'

/** Gives the function that keeps one `Adapter.watch` running for each widget among some slots. */
export function followWidgets(context: Context): (slots: Slot[]) => void {
  let watching = new Map<Element, () => void>()
  let followed: Slot[] | undefined

  function changed(element: Element): void {
    const slot = context.byElement.get(element)
    // Inside a batch the change is our own write, which is read back anyway.
    if (slot && !context.depth) batch(context, () => takeEdit(context, slot))
  }

  return (slots) => {
    if (slots === followed || !context.io.adapters?.length) return
    followed = slots
    const before = watching
    watching = new Map()
    for (const { element, adapter } of slots.flatMap((slot) => slot.field.members)) {
      const stop = before.get(element) ?? adapter?.watch?.(element, () => changed(element))
      if (stop) watching.set(element, stop)
      before.delete(element)
    }
    for (const stop of before.values()) stop()
  }
}
