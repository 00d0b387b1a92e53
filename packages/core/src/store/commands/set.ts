import { getIn, setIn, type Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { copy, isBranch, withoutViews } from '../../values/copy'
import { equal } from '../../values/equal'
import { keyOf, type Context } from '../context'
import { noteEdit } from '../page/take'
import type { Slot } from '../slot'
import { withRowsAligned } from './align'
import { change, slotsAt } from './change'
import { give } from './give'
import { rearrange } from './rearrange'

/** A value without controls may be a component's object, or a list of them, which must come back by identity. */
function keepIdentity(value: unknown): unknown {
  return Array.isArray(value) ? [...(value as unknown[])] : value
}

/** Whether a field is in a row that `next` has just as it was, so that the command is about other rows. */
function isCarried(context: Context, path: Path, next: unknown, field: Path): boolean {
  const row = field.slice(0, field.findLastIndex((key) => typeof key === 'number') + 1)
  return row.length > path.length && equal(context.payload.peek(row), getIn(next, row.slice(path.length)))
}

export function setPath(context: Context, path: Path, value: unknown): void {
  const { version } = context.payload
  value = withoutViews(value)
  const differs = !equal(context.payload.peek(path), value)
  const hasFields = !context.byKey.has(keyOf(context, path)) && slotsAt(context, path).length > 0
  const next = hasFields ? copy(value) : keepIdentity(value)
  // Unreadable text is `null` already, and goes only when the command is about its field.
  const clearsText = (slot: Slot): boolean =>
    !!slot.seen.problem && !(differs && isCarried(context, path, next, slot.path!))
  withRowsAligned(context, path, next, rearrange, () => {
    if (path.length) change(context, path, next, clearsText)
    else change(context, path, { ...(next as object) })
  })
  if (Array.isArray(next) && next.some(isBranch))
    context.refill = setIn(context.refill, path, next) as Container
  give(context, path)
  if (context.payload.version !== version) noteEdit(context, path)
}
