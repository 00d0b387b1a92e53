import { getIn, setIn, type Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { keyOf, type Context, type Move } from '../context'
import { put } from '../put'
import { indexSlots } from '../slot'

/** A map of paths, or of entries that have one, with those paths moved. */
export function movePaths<Entry extends Path | { path: Path }>(
  context: Context,
  entries: Map<string, Entry>,
  move: Move,
): Map<string, Entry> {
  const moved = new Map<string, Entry>()
  entries.forEach((entry, key) => {
    const from = (entry as { path?: Path }).path ?? (entry as Path)
    const path = move(from)
    if (path === from) moved.set(key, entry)
    else if (path) moved.set(keyOf(context, path), (from === entry ? path : { ...entry, path }) as Entry)
  })
  return moved
}

/** A list, and the old index of each of its rows, or -1 for a new one. */
export type Reorder = [list: Path, order: number[]]

function reordered(rows: unknown, order: number[]): unknown[] {
  return order.map((from) => (Array.isArray(rows) ? (rows[from] as unknown) : undefined))
}

/** Reorders lists of one depth as an edit, which a returning control and a refetch have to respect. */
export function rearrange(context: Context, reorders: Reorder[]): void {
  const owned = new WeakSet()
  for (const [list, order] of reorders) {
    context.refill = setIn(context.refill, list, reordered(getIn(context.refill, list), order), {
      owned,
    }) as Container
    context.rearranged.add(keyOf(context, list))
  }
  moveRows(context, reorders)
}

/** Reorders lists of one depth, and all that belongs to their rows. */
export function moveRows(context: Context, reorders: Reorder[]): void {
  const depth = reorders[0]?.[0].length
  if (depth === undefined) return
  const places = new Map<string, Map<number, number>>()
  const owned = new WeakSet()
  for (const [list, order] of reorders) {
    const key = keyOf(context, list)
    const own = context.lists.get(key)
    if (own) own.keys = order.map((from) => own.keys[from] ?? ++context.lastKey)
    put(context, list, reordered(context.payload.read(list), order))
    context.sent &&= setIn(context.sent, list, reordered(getIn(context.sent, list), order), { owned })
    places.set(key, new Map(order.map((from, to) => [from, to])))
  }

  const move: Move = (path) => {
    const from = path[depth]
    if (typeof from !== 'number') return path
    const list = path.slice(0, depth)
    const rows = places.get(keyOf(context, list))
    const to = rows ? rows.get(from) : from
    return to === from ? path : to === undefined ? to : [...list, to, ...path.slice(depth + 1)]
  }
  context.lists = movePaths(context, context.lists, move)
  context.kept = movePaths(context, context.kept, move)
  if (context.touched.size) context.touched = movePaths(context, context.touched, move)
  for (const slot of context.slots) {
    const path = slot.path && move(slot.path)
    if (path && path !== slot.path) slot.key = keyOf(context, path)
    slot.path = path
  }
  indexSlots(context)
  context.hooks.moved?.(move)
}
