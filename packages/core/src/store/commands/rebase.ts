import { getOwn, setIn, type Container } from '../../paths/access'
import { toKey, type Path } from '../../paths/parse-name'
import { isBranch, rebuild } from '../../values/copy'
import { equal } from '../../values/equal'
import { keyOf, type Context } from '../context'
import { givenAt } from '../lookup'
import { idOf } from '../match-rows'
import { changesBetween } from '../state/changed'
import { findSavedRows } from './saved-rows'

function idsOf(context: Context, rows: unknown[]): unknown[] {
  return rows.map((row) => idOf(context, row))
}

function areUnique(ids: unknown[]): boolean {
  return !ids.includes(undefined) && new Set(ids).size === ids.length
}

function byId(ids: unknown[], rows: unknown[]): Map<unknown, unknown> {
  return new Map(ids.map((id, index) => [id, rows[index]]))
}

/** Rows without ids can be matched only by position, and not at all once the user has moved them. */
function rebaseByPosition(
  context: Context,
  base: unknown[],
  mine: unknown[],
  theirs: unknown[],
  path: Path,
): unknown[] {
  if (context.rearranged.has(keyOf(context, path)) || (base.length > 0 && mine.length !== base.length))
    return mine
  const rows = Array.from({ length: Math.max(mine.length, theirs.length) }, (_, index) =>
    rebase(context, base[index], mine[index], theirs[index], [...path, index]),
  )
  const stays = (_: unknown, index: number): boolean =>
    index < theirs.length || !isUnedited(context, base[index], mine[index], [...path, index])
  return rows.slice(0, rows.findLastIndex(stays) + 1)
}

function rebaseRows(
  context: Context,
  base: unknown[],
  edited: unknown[],
  theirs: unknown[],
  path: Path,
): unknown[] {
  const [baseIds, theirIds] = [idsOf(context, base), idsOf(context, theirs)]
  if (!areUnique(baseIds) || !areUnique(theirIds))
    return rebaseByPosition(context, base, edited, theirs, path)
  const saved = findSavedRows(context, base, edited, theirs, path)
  if (!base.length && !saved.length) return rebaseByPosition(context, base, edited, theirs, path)

  const mine = [...edited]
  for (const { index, row } of saved) mine[index] = row
  const myIds = idsOf(context, mine)
  const [bases, news] = [byId(baseIds, base), byId(theirIds, theirs)]
  for (const { index, base: row } of saved) bases.set(myIds[index], row)
  const rows = mine.map((row, index) => {
    const [old, fresh, at] = [bases.get(myIds[index]), news.get(myIds[index]), [...path, index]]
    if (fresh) return rebase(context, old, row, fresh, at)
    // A row that the record has lost goes, unless the user has edited it.
    return old && isUnedited(context, old, row, at) ? undefined : row
  })
  const merged = byId(myIds, rows)
  // The record's order holds, unless the user has added, removed or moved a row.
  const ordered = equal(myIds, baseIds)
    ? [
        ...theirIds.map((id) => merged.get(id) ?? news.get(id)),
        ...rows.filter((_, index) => !news.has(myIds[index])),
      ]
    : [...rows, ...theirs.filter((_, index) => !bases.has(theirIds[index]) && !merged.has(theirIds[index]))]
  return ordered.filter((row) => row !== undefined)
}

function isUnedited(context: Context, base: unknown, mine: unknown, path: Path): boolean {
  return changesBetween(context, mine, base, path).length === 0
}

/** The new record, with the user's edits to the old one carried over. */
export function rebase(context: Context, base: unknown, mine: unknown, theirs: unknown, path: Path): unknown {
  if (isUnedited(context, base, mine, path)) return theirs
  if (!isBranch(mine) || context.byKey.has(keyOf(context, path))) return mine
  const rowsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])
  if (Array.isArray(mine)) {
    const rows = rebaseRows(context, rowsOf(base), mine, rowsOf(theirs), path)
    // A field that returns to one of these rows must not be refilled from the record's row at its index.
    if (context.rearranged.has(keyOf(context, path)))
      context.refill = setIn(context.refill, path, rows) as Container
    return rows
  }
  const keys = Object.keys({ ...(isBranch(theirs) ? theirs : {}), ...mine })
  const entries = keys.map((key): [string, unknown] => [
    key,
    rebase(context, givenAt(base, [key]), getOwn(mine, key), givenAt(theirs, [key]), [...path, toKey(key)]),
  ])
  return rebuild(
    mine,
    entries.filter(([, value]) => value !== undefined),
  )
}
