import { getIn, setIn, type Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { startsWith } from '../../paths/path'
import { keyOf, type Context, type Move } from '../context'
import { put } from '../put'
import { indexSlots } from '../slot'

/** A map by path, with its entries moved. */
function moveEntries<Entry>(
  context: Context,
  entries: Map<string, Entry>,
  pathOf: (entry: Entry) => Path,
  move: Move,
  withPath: (entry: Entry, path: Path) => Entry,
): Map<string, Entry> {
  const moved = new Map<string, Entry>()
  entries.forEach((entry, key) => {
    const from = pathOf(entry)
    const to = move(from)
    if (to === from) moved.set(key, entry)
    else if (to) moved.set(keyOf(context, to), withPath(entry, to))
  })
  return moved
}

export function movePaths(context: Context, paths: Map<string, Path>, move: Move): Map<string, Path> {
  return moveEntries(
    context,
    paths,
    (path) => path,
    move,
    (_, path) => path,
  )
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
  const relocate = <Entry extends { path: Path }>(entries: Map<string, Entry>): Map<string, Entry> =>
    moveEntries(
      context,
      entries,
      (entry) => entry.path,
      move,
      (entry, path) => ({ ...entry, path }),
    )

  put(context, list, reorder(context.payload.read(list)))
  context.refill = setIn(context.refill, list, reorder(getIn(context.refill, list))) as Container
  context.rearranged.add(keyOf(context, list))
  context.lists = relocate(context.lists)
  context.kept = relocate(context.kept)
  if (context.touched.size) context.touched = movePaths(context, context.touched, move)
  for (const slot of context.slots) {
    const path = slot.path && move(slot.path)
    if (path && path !== slot.path) slot.key = keyOf(context, path)
    slot.path = path
  }
  indexSlots(context)
  context.hooks.moved?.(move)
}
