import { getIn, isObject } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { startsWith } from '../../paths/path'
import { matchRows } from '../../values/match-rows'
import type { Model } from './model'
import type { Reorder } from './row-move'

/**
 * Where `next` has the rows of the store's own lists in another order, moves them there before it replaces
 * the value at `path`, so that their keys, errors and focus go along.
 */
export function alignRows(model: Model, path: Path, next: unknown, isEdit: boolean): void {
  // Most commands set one plain value, and must not look through every list.
  if (!isObject(next)) return
  const inside = (): Path[] => model.lists.paths().filter((list) => startsWith(list, path))
  // Outer lists first, since the inner ones move with their rows.
  for (const depth of [...new Set(inside().map((list) => list.length))].sort((a, b) => a - b)) {
    const reorders = inside().flatMap((list): Reorder[] => {
      if (list.length !== depth || model.isField(list)) return []
      const [rows, given] = [model.payload.peek(list), getIn(next, list.slice(path.length))]
      if (!Array.isArray(rows) || !Array.isArray(given)) return []
      const order = matchRows(rows, given, model.idOf)
      return order.some((from, to) => from >= 0 && from !== to) ? [[list, order]] : []
    })
    model.moveRows(reorders, isEdit)
  }
}
