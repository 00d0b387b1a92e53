import { getIn, getOwn, isObject } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { startsWith } from '../../paths/path'
import { deepEqual, equal } from '../../values/equal'
import type { Context } from '../context'
import { givenAt } from '../lookup'
import { put } from '../put'
import { hold, look, sameLook, see, shows, type Look, type Slot } from '../slot'

/** A control that is back where a given value left it means that value, which may say more than it can. */
function meaningOf(context: Context, slot: Slot, path: Path): unknown {
  const { anchor, seen } = slot
  if (anchor && sameLook(seen, anchor.look)) return anchor.value
  const base = givenAt(context.refill, path)
  const undone = base !== undefined && !seen.problem && !equal(base, seen.value) && shows(context, slot, base)
  return undone ? base : seen.value
}

/** The nearest-to-root place above a field where the payload has no container, or the baseline has `null`. */
function hollowAbove(context: Context, path: Path): Path | undefined {
  let ours = context.payload.peek()
  let base: unknown = context.refill
  for (let depth = 1; depth < path.length; depth++) {
    ours = getOwn(ours, path[depth - 1]!)
    base = getOwn(base, path[depth - 1]!)
    if (!isObject(ours) || base === null) return path.slice(0, depth)
  }
  return undefined
}

/** Holds a value. A group that was given as `null` gets all its fields with the first, and goes with the last. */
function holdInGroup(context: Context, slot: Slot, path: Path, value: unknown): void {
  const group = hollowAbove(context, path)
  hold(context, slot, value)
  if (!group) return
  const siblings = context.slots.filter((other) => other.path && startsWith(other.path, group))
  if (getIn(context.refill, group) === null && siblings.every((other) => other.value === null))
    put(context, group, null)
  else for (const other of siblings) hold(context, other, other.value)
}

/** Takes what a field's controls hold into the payload, if they read differently than when last seen. */
export function take(context: Context, slot: Slot, event?: Event, now: Look = look(context, slot)): boolean {
  // A template that builds its objects anew on each render has not changed the choice.
  const same = sameLook(now, slot.seen, event ? equal : deepEqual)
  const unreadable = slot.seen.problem ?? now.problem
  see(slot, same ? slot.seen : now)
  if (same || !slot.path) return false
  if (unreadable) context.dirtied.push(slot.path)
  holdInGroup(context, slot, slot.path, meaningOf(context, slot, slot.path))
  context.unchecked = true
  return true
}

/** Takes a change as an edit, which `onChange` hears of. */
export function takeEdit(context: Context, slot: Slot, event?: Event, now?: Look): void {
  if (context.broken || !take(context, slot, event, now)) return
  noteEdit(context, slot.path!, event)
}

export function noteEdit(context: Context, path: Path, event?: Event): void {
  context.edits.push({ path, event })
  context.hooks.edited?.(path)
}
