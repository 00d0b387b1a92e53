import { adapterOf } from '../../dom/scan/control'
import { batch } from '../batch'
import type { Context } from '../context'
import { membersOf, type Slot } from '../slot'
import { planShow } from './show'
import { takeEdit } from './take'

/** Whether a widget was set up or destroyed since the last scan, which need not leave a mutation record. */
export function widgetsChanged({ io, slots, broken }: Context): boolean {
  if (!io.adapters?.length || broken) return false
  return slots.some(({ field }) =>
    field.members.some(({ element, adapter }) => adapterOf(element, io) !== adapter),
  )
}

/** Gives the function that keeps one `Adapter.watch` running for each widget among some slots. */
export function followWidgets(context: Context): (slots: Slot[]) => void {
  let watching = new Map<Element, () => void>()
  let followed: Slot[] | undefined

  function changed(element: Element): void {
    const slot = context.byElement.get(element)
    // Inside a batch the change is our own write, which is read back anyway.
    if (!slot || context.depth || !watching.has(element)) return
    batch(context, () => {
      takeEdit(context, slot)
      // The widget may have gained the option that a value was waiting for.
      if (slot.anchor?.waiting && slot.anchor.value === slot.value)
        planShow(context, new Map([[slot, slot.value]]))()
    })
  }

  return (slots) => {
    if (slots === followed || !context.io.adapters?.length) return
    followed = slots
    const before = watching
    watching = new Map()
    for (const { element, adapter } of membersOf(slots)) {
      if (!adapter) continue
      const stop = before.get(element) ?? adapter.watch?.(element, () => changed(element))
      if (stop) watching.set(element, stop)
      before.delete(element)
    }
    for (const stop of before.values()) stop()
  }
}
