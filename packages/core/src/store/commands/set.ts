import { setIn, type Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { copy, isBranch } from '../../values/copy'
import { keyOf, type Context } from '../context'
import { noteEdit } from '../page/take'
import { change, slotsAt } from './change'
import { give } from './give'

/** A value without controls may be a component's object, or a list of them, which must come back by identity. */
function keepIdentity(value: unknown): unknown {
  return Array.isArray(value) ? [...(value as unknown[])] : value
}

export function setPath(context: Context, path: Path, value: unknown): void {
  const { version } = context.payload
  const hasFields = !context.byKey.has(keyOf(context, path)) && slotsAt(context, path).length > 0
  const next = hasFields ? copy(value) : keepIdentity(value)
  // Unreadable text is `null` already, and goes only when the command is about its field.
  if (path.length) change(context, path, next, (slot) => !!slot.seen.problem)
  else change(context, path, { ...(next as object) })
  if (Array.isArray(next) && next.some(isBranch))
    context.refill = setIn(context.refill, path, next) as Container
  give(context, path)
  if (context.payload.version !== version) noteEdit(context, path)
}
