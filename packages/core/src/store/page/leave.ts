import { getIn, isObject, setIn, type Container } from '../../paths/access'
import { findNode, type NameNode } from '../../paths/name-tree'
import type { Path } from '../../paths/parse-name'
import { startsWith } from '../../paths/path'
import { equal } from '../../values/equal'
import { keyOf, type Context } from '../context'
import { entersRow, givenAt } from '../lookup'
import { isOwnedList, keepsRemoved, payloadWins } from '../ownership'
import { put } from '../put'
import type { Slot } from '../slot'

/** Removes a value, and then the containers that held nothing else. The store's own rows stay. */
function remove(context: Context, path: Path): void {
  const parent = path.slice(0, -1)
  if (!isObject(context.payload.peek(parent))) return
  put(context, path, undefined)
  const rest = context.payload.peek(parent) as Container
  if (!parent.length || isOwnedList(context, parent) || isOwnedList(context, parent.slice(0, -1))) return
  if (Array.isArray(rest)) {
    const length = rest.findLastIndex((row) => row !== undefined) + 1
    if (length < rest.length)
      put(context, parent, (context.payload.read(parent) as unknown[]).slice(0, length))
    if (length || Array.isArray(getIn(context.baseline, parent))) return
  } else for (const key in rest) if (Object.hasOwn(rest, key)) return
  remove(context, parent)
}

/** The outermost of the app's own rows around a path that has none of its old controls left. */
function vanishedRow(context: Context, path: Path, remains: (path: Path) => boolean): Path | undefined {
  const depth = path.findIndex((key, index) => {
    const list = path.slice(0, index)
    if (typeof key !== 'number' || remains([...list, key]) || isOwnedList(context, list)) return false
    return Array.isArray(context.payload.peek(list))
  })
  return depth < 0 ? undefined : path.slice(0, depth + 1)
}

/** Whether a command set this value so lately that the control is leaving because of it. */
function isSpared(context: Context, path: Path, fallback: unknown, tree: NameNode<unknown>): boolean {
  const given = context.given.filter((scope) => startsWith(path, scope))
  // A reset puts markup defaults where the baseline is silent, and nobody gave those.
  const isDefault =
    givenAt(context.baseline, path) === undefined && equal(context.payload.peek(path), fallback)
  return given.some(
    (scope) => (!scope.length && !isDefault) || findNode(tree, path) || entersRow(path.slice(scope.length)),
  )
}

/** Takes the fields whose controls have left the page out of the payload, unless they are to be kept. */
export function leave(context: Context, gone: Slot[], staying: Slot[], tree: NameNode<unknown>): void {
  let inhabited: Set<string> | undefined
  const remains = (path: Path): boolean => {
    inhabited ??= new Set(
      staying.flatMap(({ named }) => named.map((_, depth) => keyOf(context, named.slice(0, depth + 1)))),
    )
    return inhabited.has(keyOf(context, path))
  }
  const keptRows = new Set<string>()
  const leaving: Path[] = []
  for (const { path, fallback } of gone) {
    if (!path) continue
    if (keepsRemoved(context, path) || isSpared(context, path, fallback, tree)) {
      context.kept.set(keyOf(context, path), { path, fallback })
      keptRows.add(keyOf(context, vanishedRow(context, path, remains) ?? []))
    } else leaving.push(path)
  }
  for (const path of leaving) {
    const row = payloadWins(context, path) ? undefined : vanishedRow(context, path, remains)
    const whole = row && !keptRows.has(keyOf(context, row))
    // Where other rows remain, this one was deleted, and the next in its place is a new one.
    if (whole && remains(row.slice(0, -1))) {
      context.refill = setIn(context.refill, row, undefined) as Container
      context.rearranged.add(keyOf(context, row.slice(0, -1)))
    }
    remove(context, whole ? row : path)
  }
}
