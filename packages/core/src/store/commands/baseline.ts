import { getIn, setIn, type Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { learnShape } from '../../shapes/from-initial'
import { shapesAt } from '../../shapes/shape'
import { copy } from '../../values/copy'
import { equal } from '../../values/equal'
import type { Context } from '../context'
import { givenAt, shortListDepth } from '../lookup'
import { idOf } from '../match-rows'
import { hold, holdsUnreadable, look, membersOf, sameLook, see, type Slot } from '../slot'
import { withRowsAligned } from './align'
import { change } from './change'
import { give } from './give'
import { moveRows } from './rearrange'
import { rebase } from './rebase'

/** Takes types from a record. Fields that now read as another type have not been edited by that. */
export function learnTypes(context: Context, values: Container): void {
  learnShape(context.learned, values)
  for (const slot of context.broken ? [] : context.slots) {
    const before = look(context, slot)
    slot.shapes = slot.named.reduce(shapesAt, context.shapes)
    const now = look(context, slot)
    if (sameLook(before, now)) continue
    if (equal(slot.fallback, before.value)) slot.fallback = now.value
    if (slot.anchor && sameLook(slot.anchor.look, before)) slot.anchor.look = now
    else hold(context, slot, now.value)
    see(slot, now)
  }
}

/** Makes `values` what the payload is compared with. */
export function setBaseline(context: Context, values: Container): void {
  context.baseline = context.refill = values
  context.sent = undefined
  context.rearranged.clear()
  context.dirtied.push([])
}

export function reset(context: Context, values?: object): void {
  const baseline = values ? copy<Container>({ ...values }) : context.baseline
  if (values) learnTypes(context, baseline)
  setBaseline(context, baseline)
  change(context, [], baseline, () => true)
  // Half-typed text in a number or date control reads as empty already.
  for (const { element } of membersOf(context.slots)) {
    if ((element.validity as ValidityState | undefined)?.badInput) element.value = ''
  }
  give(context, [])
  context.kept.clear()
  if (context.touched.size) context.touched = new Map()
  context.hooks.reset?.()
}

/** Follows a native reset, which has put markup defaults, not the baseline, in the controls of `slots`. */
export function followReset(context: Context, slots: Slot[], before: Map<Slot, unknown>): void {
  const bound = !!context.hooks.pull
  const original = ({ path, anchor, fallback }: Slot): unknown => {
    if (!bound) return givenAt(context.baseline, path!)
    // A bound object is its own baseline, so its fields return to what the app last gave them.
    return anchor ? anchor.value : fallback
  }
  if (!bound && slots.length === context.slots.length) reset(context)
  else for (const slot of slots) if (slot.path) change(context, slot.path, original(slot), () => true)
  // A reset changes the control behind a widget and not the widget, so the two may disagree.
  for (const { element, adapter } of membersOf(slots)) adapter?.write(element, adapter.read(element))
  // A reset fires no `input`, and a `v-model` that misses it would put the old value back.
  for (const slot of slots) {
    if (equal(before.get(slot), slot.seen.value)) continue
    for (const { element, kind } of slot.field.members)
      if (kind !== 'radio' || element.checked) context.written.add(element)
  }
}

/** Whether the rows that a path leads through are the same records in `next`. */
function staysInRecord(context: Context, path: Path, next: unknown): boolean {
  return path.every((key, depth) => {
    const row = path.slice(0, depth + 1)
    const [was, is] = [context.payload.peek(row), getIn(next, row)].map((value) => idOf(context, value))
    return typeof key !== 'number' || was === undefined || is === undefined || was === is
  })
}

/** `next`, with what is no edit and yet must stay: unreadable text, and a blank row that the app added. */
function withUnrecorded(context: Context, old: Container, next: unknown): unknown {
  // A row that the payload has dropped may still be on the page.
  const isExtraRow = (path: Path): boolean =>
    shortListDepth(old, path) >= 0 &&
    shortListDepth(next, path) >= 0 &&
    shortListDepth(context.payload.peek(), path) < 0
  return context.slots
    .filter(
      (slot) =>
        slot.path &&
        (holdsUnreadable(slot) || isExtraRow(slot.path)) &&
        staysInRecord(context, slot.path, next),
    )
    .reduce((tree, { path, value }) => setIn(tree, path!, value), next)
}

export function setInitial(context: Context, values: object): void {
  const baseline = copy<Container>({ ...values })
  learnTypes(context, baseline)
  const old = context.baseline
  context.refill = baseline
  const rebased = rebase(context, old, context.payload.read(), baseline, [])
  context.baseline = baseline
  context.sent = undefined
  context.dirtied.push([])
  withRowsAligned(context, [], rebased, moveRows, () => {
    const next = withUnrecorded(context, old, rebased)
    if (next === baseline) context.rearranged.clear()
    change(context, [], next)
  })
  give(context, [])
}
