import { isPicker } from '../../dom/scan/control'
import { deepEqual, equal } from '../../values/equal'
import type { Context } from '../context'
import { givenAt } from '../lookup'
import { isOwnedList } from '../ownership'
import { heldBy, look, offers, type Look, type Slot } from '../slot'
import { take } from './take'

/** Whether the page, not the user, took the pick away: by replacing its option, or by renumbering radios. */
export function lostPick({ picked, field }: Slot): boolean {
  if (!picked) return false
  const offered = field.members.some(({ element }) => element.contains(picked.element))
  if (!offered || !deepEqual(heldBy(picked.element), picked.held)) return true
  return (
    field.members.some(({ kind }) => kind === 'radio') &&
    !field.members.some(({ element }) => element.checked)
  )
}

/** Follows a field whose options or controls changed. That is the page's doing, and no edit. */
export function reoffer(
  context: Context,
  slot: Slot,
  wanted: Map<Slot, unknown>,
  now: Look = look(context, slot),
): void {
  const { anchor, value, path, field } = slot
  // A render between the listeners of an edit must not pass that edit off as its own.
  if (!path || slot.editing?.eventPhase) return
  const anchored = !!anchor && equal(anchor.value, value)
  const picks = field.members.some(
    (control) => isPicker(control) || control.kind === 'select' || control.kind === 'widget',
  )
  const unedited =
    picks && givenAt(context.baseline, path) === undefined && !anchor && equal(value, slot.fallback)
  // A record that gave a field the value that it showed already wrote nothing, and so left no anchor.
  const given = anchored || equal(givenAt(context.refill, path), value)
  const held = anchored || (given && !context.hooks.pull)
  // A browser picks the first option of a select that had none picked.
  const unpicked = picks && given && !slot.picked && value === null
  if ((anchored && anchor.waiting) || unpicked || isOwnedList(context, path)) wanted.set(slot, value)
  else if (!unedited && lostPick(slot) && (held || offers(context, slot, value))) wanted.set(slot, value)
  else if (take(context, slot, undefined, now) && unedited) slot.fallback = slot.value
}
