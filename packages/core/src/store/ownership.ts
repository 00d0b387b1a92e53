import type { Path } from '../paths/parse-name'
import { startsWith } from '../paths/path'
import { keyOf, toPath, type Context } from './context'
import { entersRow, shortListDepth } from './lookup'

// Who has the say about a place in the payload: the page, or the store.

export function isOwnedList(context: Context, list: Path): boolean {
  return context.lists.size > 0 && context.lists.has(keyOf(context, list))
}

function isInOwnedList(context: Context, path: Path): boolean {
  return path.some((key, depth) => typeof key === 'number' && isOwnedList(context, path.slice(0, depth)))
}

/** Whether a path is in a row that the store does not have, and the page has yet to drop. */
export function isInDroppedRow(context: Context, path: Path): boolean {
  const depth = context.lists.size ? shortListDepth(context.payload.peek(), path) : -1
  return depth >= 0 && isOwnedList(context, path.slice(0, depth))
}

/** Whether a renamed control takes the value at its new path, rather than bringing its own there. */
export function payloadWins(context: Context, path: Path): boolean {
  // A row that was given counts as its list does: the two may have changed places.
  const inRows = (given: Path): boolean =>
    startsWith(path, given) && entersRow(path.slice(Math.max(given.length - 1, 0)))
  return !!context.hooks.pull || isInOwnedList(context, path) || context.given.some(inRows)
}

export function keepsRemoved(context: Context, path: Path): boolean {
  const { keepRemoved = false } = context.options
  if (typeof keepRemoved === 'boolean') return keepRemoved
  const general = path.map((key) => (typeof key === 'number' ? 0 : key))
  return keepRemoved.some((name) =>
    startsWith(/\[\]./.test(name) ? general : path, toPath(context, name.replace(/\[\](?=.)/g, '[0]'))),
  )
}
