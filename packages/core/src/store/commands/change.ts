import { setIn } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { overlaps } from '../../paths/path'
import { share } from '../../values/copy'
import { equal } from '../../values/equal'
import { keyOf, type Context } from '../context'
import { givenAt, shortListDepth } from '../lookup'
import { isOwnedList } from '../ownership'
import { planShow } from '../page/show'
import { put } from '../put'
import { arraysAround, indexSlots, isOutput, type Slot } from '../slot'

/** The field at a path, or else the fields around it or inside it. */
export function slotsAt(context: Context, path: Path): Slot[] {
  const slot = context.byKey.get(keyOf(context, path))
  return slot ? [slot] : context.slots.filter((other) => other.path && overlaps(other.path, path))
}

/** Replaces the value at a path, and shows it. `force` picks controls to write though their value stays. */
export function change(context: Context, path: Path, next: unknown, force?: (slot: Slot) => boolean): void {
  const wanted = new Map<Slot, unknown>()
  const dropped: Slot[] = []
  const owned = new WeakSet()
  const slots = slotsAt(context, path)
  for (const slot of slots) {
    const at = slot.path!
    const rest = at.slice(path.length)
    let value =
      at.length < path.length
        ? setIn(context.payload.read(at), path.slice(at.length), next)
        : givenAt(next, rest)
    const short = value === undefined ? shortListDepth(next, rest) : -1
    if (short >= 0 && isOwnedList(context, at.slice(0, path.length + short))) {
      dropped.push(slot)
      continue
    }
    // A surplus row is emptied, but not added to the list that was given.
    if (short >= 0) value = null
    else if (value === undefined) {
      value = isOutput(slot) ? slot.value : slot.fallback
      const isArray = arraysAround(context, slot)
      next = setIn(next, rest, value, { owned, isArray: (depth) => isArray(depth + path.length) })
    }
    if (force?.(slot) || !equal(value, slot.value)) wanted.set(slot, value)
  }
  const show = planShow(context, wanted)
  put(context, path, share(context.payload.read(path), next), slots[0] && arraysAround(context, slots[0]))
  show()
  for (const slot of dropped) slot.path = undefined
  if (dropped.length) indexSlots(context)
}
