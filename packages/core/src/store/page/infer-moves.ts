import { groupByPath } from '../../paths/group'
import type { Path } from '../../paths/parse-name'
import { startsWith } from '../../paths/path'
import { rearrange, type Reorder } from '../commands/rearrange'
import { keyOf, type Context } from '../context'
import { payloadWins } from '../ownership'
import type { Slot } from '../slot'

/** The old index for each new one, or `undefined` when the renames do not look like rows that moved. */
function orderOf(
  context: Context,
  list: Path,
  moves: Map<number, number>,
  slots: Slot[],
  staying: Set<Slot>,
): number[] | undefined {
  const rows = context.payload.peek(list)
  if (!Array.isArray(rows)) return undefined
  const onPage = new Map<unknown, boolean>()
  for (const slot of slots) {
    const row = slot.path![list.length]
    onPage.set(row, !!onPage.get(row) || staying.has(slot))
  }
  const order: (number | undefined)[] = []
  for (let from = 0; from < rows.length; from++) {
    if (onPage.get(from) === false || (rows[from] === undefined && !onPage.has(from))) continue
    const to = moves.get(from) ?? from
    // A pager reuses its controls for rows that have values of their own.
    if (order[to] !== undefined || to > rows.length + context.slots.length) return undefined
    order[to] = from
  }
  return Array.from(order, (from) => from ?? -1)
}

/** Where the app has renumbered rows itself, moves the payload's rows the same way, outer lists first. */
export function inferMoves(context: Context, staying: Set<Slot>): void {
  const renamed = [...staying].filter(
    ({ path, named }) =>
      path?.length === named.length && !startsWith(path, named) && !payloadWins(context, path),
  )
  for (let depth = 1; renamed.some(({ named }) => depth < named.length); depth++) {
    const lists = new Map<string, [Path, Map<number, number>]>()
    for (const { path = [], named } of renamed) {
      const [list, from, to] = [named.slice(0, depth), path[depth], named[depth]]
      if (typeof from !== 'number' || typeof to !== 'number' || from === to || !startsWith(path, list))
        continue
      const key = keyOf(context, list)
      if (!lists.has(key)) lists.set(key, [list, new Map<number, number>()])
      lists.get(key)![1].set(from, to)
    }
    const slotsIn = groupByPath(context.slots, (slot) => slot.path)
    const reorders = [...lists.values()].flatMap(([list, moves]): Reorder[] => {
      const order = orderOf(context, list, moves, slotsIn(list), staying)
      return order ? [[list, order]] : []
    })
    rearrange(context, reorders)
  }
}
