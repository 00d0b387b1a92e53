import { getIn, setIn, type Container } from '../../paths/access'
import { groupByPath } from '../../paths/group'
import { findNode, type NameNode } from '../../paths/name-tree'
import type { Path } from '../../paths/parse-name'
import { startsWith } from '../../paths/path'
import { equal } from '../../values/equal'
import { keyOf, type Context } from '../context'
import { entersRow, givenAt } from '../lookup'
import { isOwnedList, keepsRemoved, payloadWins } from '../ownership'
import { prune } from '../prune'
import { put } from '../put'
import type { Slot } from '../slot'

/** Drops a list's trailing gaps, and says whether a container is spent. The store's own rows stay. */
function tidy(context: Context, path: Path, rest: Container): boolean {
  if (isOwnedList(context, path) || isOwnedList(context, path.slice(0, -1))) return false
  if (!Array.isArray(rest)) return !Object.keys(rest).length
  const length = rest.findLastIndex((row) => row !== undefined) + 1
  if (length < rest.length) put(context, path, (context.payload.read(path) as unknown[]).slice(0, length))
  return !length && !Array.isArray(getIn(context.baseline, path))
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
  const stayingIn = groupByPath(staying, (slot) => slot.named)
  const remains = (path: Path): boolean => stayingIn(path).length > 0
  const keptRows = new Set<string>()
  const leaving: Path[] = []
  for (const { path, fallback } of gone) {
    if (!path) continue
    if (keepsRemoved(context, path) || isSpared(context, path, fallback, tree)) {
      context.kept.set(keyOf(context, path), { path, fallback })
      keptRows.add(keyOf(context, vanishedRow(context, path, remains) ?? []))
    } else leaving.push(path)
  }
  const owned = new WeakSet()
  const removed = leaving.map((path) => {
    const row = payloadWins(context, path) ? undefined : vanishedRow(context, path, remains)
    const whole = row && !keptRows.has(keyOf(context, row))
    // Where other rows remain, this one was deleted, and the next in its place is a new one.
    if (whole && remains(row.slice(0, -1))) {
      context.refill = setIn(context.refill, row, undefined, { owned }) as Container
      context.rearranged.add(keyOf(context, row.slice(0, -1)))
    }
    return whole ? row : path
  })
  prune(context, removed, {
    peek: (path) => context.payload.peek(path),
    remove: (path) => put(context, path, undefined),
    tidy: (path, rest) => tidy(context, path, rest),
  })
}
