import { getIn, isObject } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { startsWith } from '../../paths/path'
import { keyOf, type Context } from '../context'
import { matchRows } from '../match-rows'
import { put } from '../put'
import { give } from './give'
import type { rearrange, Reorder } from './rearrange'

function alignRows(context: Context, path: Path, next: unknown, reorder: typeof rearrange): void {
  // Most commands set one plain value, and must not look through every list.
  if (!isObject(next)) return
  const inside = (): Path[] =>
    [...context.lists.values()].map((list) => list.path).filter((list) => startsWith(list, path))
  // Outer lists first, since the inner ones move with their rows.
  for (const depth of [...new Set(inside().map((list) => list.length))].sort((a, b) => a - b)) {
    const reorders = inside().flatMap((list): Reorder[] => {
      if (list.length !== depth || context.byKey.has(keyOf(context, list))) return []
      const [rows, given] = [context.payload.peek(list), getIn(next, list.slice(path.length))]
      if (!Array.isArray(rows) || !Array.isArray(given)) return []
      const order = matchRows(context, rows, given)
      return order.some((from, to) => from >= 0 && from !== to) ? [[list, order]] : []
    })
    reorder(context, reorders)
  }
}

/**
 * Runs `replace`, which puts `next` at `path`. Where that has the rows of the store's own lists in another order,
 * `reorder` moves them first, so that their keys, errors and focus go along.
 */
export function withRowsAligned(
  context: Context,
  path: Path,
  next: unknown,
  reorder: typeof rearrange,
  replace: () => void,
): void {
  const before = context.payload.read(path)
  alignRows(context, path, next, reorder)
  try {
    replace()
  } catch (error) {
    // A failed write changes nothing.
    alignRows(context, path, before, reorder)
    put(context, path, before)
    give(context, path)
    throw error
  }
}
