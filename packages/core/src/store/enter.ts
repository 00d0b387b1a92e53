import { getIn, setIn, type Container } from '../paths/access'
import type { Path } from '../paths/parse-name'
import { put, type Context } from './context'
import { markupDefault, wasUsed } from './markup-default'
import { isInOwnedList } from './ownership'
import { arraysAround, givenAt, hold, shows, type Slot } from './slot'

/** A row that returns brings back the keys that have no control, such as its id. */
function refillRow(context: Context, slot: Slot, path: Path): void {
  const depth = path.findIndex(
    (key, index) => typeof key === 'number' && context.payload.peek(path.slice(0, index + 1)) === undefined,
  )
  const row = path.slice(0, depth + 1)
  if (depth >= 0) put(context, row, getIn(context.refill, row), arraysAround(context, slot))
}

/** Brings fields that have appeared into the payload, and adds to `wanted` those that have a value to show. */
export function enter(context: Context, slots: Slot[], attaching: boolean, wanted: Map<Slot, unknown>): void {
  const owned = new WeakSet()
  for (const slot of slots) {
    const { path, seen, field } = slot
    if (!path) continue
    // A new row's default radio loses its tick if an old row passes through its name.
    const unticked = !attaching && field.members[0].kind === 'radio' && !slot.picked
    const markup = attaching || unticked ? markupDefault(context, slot) : undefined
    slot.fallback =
      context.kept.get(slot.key)?.fallback ?? (markup && (unticked || wasUsed(slot)) ? markup : seen).value
    context.kept.delete(slot.key)

    let given = givenAt(context.payload.peek(), path)
    if (given === undefined) {
      refillRow(context, slot, path)
      given = givenAt(context.refill, path)
      if (given !== undefined) hold(context, slot, given)
    }
    const typed = attaching && markup && (given === undefined || !shows(context, slot, given))
    if (given !== undefined && !typed) wanted.set(slot, given)
    else if (unticked && markup) {
      hold(context, slot, markup.value)
      wanted.set(slot, markup.value)
    } else hold(context, slot, seen.value)

    // Rows that the page starts with are part of the baseline, so that removing one is a change.
    const inRow = path.some((key) => typeof key === 'number')
    if (
      attaching &&
      inRow &&
      givenAt(context.baseline, path) === undefined &&
      !isInOwnedList(context, path)
    ) {
      const isArray = arraysAround(context, slot)
      context.baseline = setIn(context.baseline, path, slot.fallback, { owned, isArray }) as Container
    }
  }
}
