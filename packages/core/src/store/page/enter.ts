import { getIn, setIn, type Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import type { Context } from '../context'
import { entersRow, givenAt } from '../lookup'
import { isOwnedList } from '../ownership'
import { put } from '../put'
import { arraysAround, hold, shows, type Slot } from '../slot'
import { isLeftover } from './leftovers'
import { markupDefault, wasUsed } from './markup-default'

/** A row that returns brings back the keys that have no control, such as its id. */
function refillRow(context: Context, slot: Slot, path: Path): void {
  const depth = path.findIndex(
    (key, index) => typeof key === 'number' && context.payload.peek(path.slice(0, index + 1)) === undefined,
  )
  const row = path.slice(0, depth + 1)
  if (depth >= 0) put(context, row, getIn(context.refill, row), arraysAround(context, slot))
}

/** Whether a path is in a row that was rendered from the store's own list, and not written in the markup. */
function isInGivenRow(context: Context, payload: unknown, path: Path): boolean {
  return path.some((_, depth) => {
    const list = path.slice(0, depth)
    return isOwnedList(context, list) && Array.isArray(getIn(payload, list))
  })
}

/** Brings fields that have appeared into the payload, and adds to `wanted` those that have a value to show. */
export function enter(context: Context, slots: Slot[], attaching: boolean, wanted: Map<Slot, unknown>): void {
  const owned = new WeakSet()
  const before = context.payload.read()
  for (const slot of slots) {
    const { path, seen, field } = slot
    if (!path) continue
    // A new row's default radio loses its tick if an old row passes through its name.
    const unticked = !attaching && field.members[0].kind === 'radio' && !slot.picked
    const markup = attaching || unticked ? markupDefault(context, slot) : undefined
    const leftover = attaching && isLeftover(slot)
    // A store that has no record takes the page as it finds it.
    const restore = unticked || (leftover && !!context.options.initial)
    slot.fallback =
      context.kept.get(slot.key)?.fallback ?? (markup && (restore || wasUsed(slot)) ? markup : seen).value
    context.kept.delete(slot.key)

    let given = givenAt(context.payload.peek(), path)
    if (given === undefined) {
      refillRow(context, slot, path)
      given = givenAt(context.refill, path)
      if (given !== undefined) hold(context, slot, given)
    }
    const typed = attaching && markup && !leftover && (given === undefined || !shows(context, slot, given))
    if (given !== undefined && !typed) wanted.set(slot, given)
    else if (restore && markup) {
      hold(context, slot, markup.value)
      wanted.set(slot, markup.value)
    } else hold(context, slot, seen.value)

    // Rows that the page starts with are part of the baseline, so that removing one is a change.
    if (
      attaching &&
      entersRow(path) &&
      givenAt(context.baseline, path) === undefined &&
      !isInGivenRow(context, before, path)
    ) {
      const isArray = arraysAround(context, slot)
      context.baseline = setIn(context.baseline, path, slot.fallback, { owned, isArray }) as Container
    }
  }
}
