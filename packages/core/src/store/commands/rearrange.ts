import { getIn, setIn, type Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { startsWith } from '../../paths/path'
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

/** Reorders a list and all that belongs to its rows. `order` has the old index of each row, or -1 for a new one. */
export function rearrange(context: Context, list: Path, order: number[]): void {
  const places = new Map(order.map((from, to) => [from, to]))
  const move: Move = (path) => {
    const from = path[list.length]
    if (typeof from !== 'number' || !startsWith(path, list)) return path
    const to = places.get(from)
    return to === from ? path : to === undefined ? to : [...list, to, ...path.slice(list.length + 1)]
  }
  const reorder = (rows: unknown): unknown[] =>
    order.map((from) => (Array.isArray(rows) ? (rows[from] as unknown) : undefined))

  put(context, list, reorder(context.payload.read(list)))
  context.refill = setIn(context.refill, list, reorder(getIn(context.refill, list))) as Container
  context.rearranged.add(keyOf(context, list))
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
