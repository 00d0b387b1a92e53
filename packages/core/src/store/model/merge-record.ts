import { getOwn } from '../../paths/access'
import { toKey, type Path } from '../../paths/parse-name'
import { isBranch, rebuild } from '../../values/copy'
import { equal } from '../../values/equal'
import { changesBetween } from './changes'
import { givenAt } from '../../paths/lookup'
import type { Model } from './model'
import { findSavedRows } from './saved-rows'

function areUnique(ids: unknown[]): boolean {
  return !ids.includes(undefined) && new Set(ids).size === ids.length
}

function byId(ids: unknown[], rows: unknown[]): Map<unknown, unknown> {
  return new Map(ids.map((id, index) => [id, rows[index]]))
}

/** Rows without ids can be matched only by position, and not at all once the user has moved them. */
function mergeByPosition(
  model: Model,
  base: unknown[],
  mine: unknown[],
  theirs: unknown[],
  path: Path,
): unknown[] {
  if (model.baseline.rearranged.has(model.keyOf(path)) || (base.length > 0 && mine.length !== base.length))
    return mine
  const rows = Array.from({ length: Math.max(mine.length, theirs.length) }, (_, index) =>
    mergeRecord(model, base[index], mine[index], theirs[index], [...path, index]),
  )
  const stays = (_: unknown, index: number): boolean =>
    index < theirs.length || !isUnedited(model, base[index], mine[index], [...path, index])
  return rows.slice(0, rows.findLastIndex(stays) + 1)
}

function mergeRows(
  model: Model,
  base: unknown[],
  edited: unknown[],
  theirs: unknown[],
  path: Path,
): unknown[] {
  const [baseIds, theirIds] = [base.map(model.idOf), theirs.map(model.idOf)]
  if (!areUnique(baseIds) || !areUnique(theirIds)) return mergeByPosition(model, base, edited, theirs, path)
  const saved = findSavedRows(model, base, edited, theirs, path)
  if (!base.length && !saved.length) return mergeByPosition(model, base, edited, theirs, path)

  const mine = [...edited]
  for (const { index, row } of saved) mine[index] = row
  const myIds = mine.map(model.idOf)
  const [bases, news] = [byId(baseIds, base), byId(theirIds, theirs)]
  for (const { index, base: row } of saved) bases.set(myIds[index], row)
  const rows = mine.map((row, index) => {
    const [old, fresh, at] = [bases.get(myIds[index]), news.get(myIds[index]), [...path, index]]
    if (fresh) return mergeRecord(model, old, row, fresh, at)
    // A row that the record has lost goes, unless the user has edited it.
    return old && isUnedited(model, old, row, at) ? undefined : row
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

function isUnedited(model: Model, base: unknown, mine: unknown, path: Path): boolean {
  return changesBetween(model, mine, base, path).length === 0
}

/** The new record, with the user's edits to the old one carried over. */
export function mergeRecord(
  model: Model,
  base: unknown,
  mine: unknown,
  theirs: unknown,
  path: Path,
): unknown {
  if (isUnedited(model, base, mine, path)) return theirs
  if (!isBranch(mine) || model.isField(path)) return mine
  const rowsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])
  if (Array.isArray(mine)) return mergeRows(model, rowsOf(base), mine, rowsOf(theirs), path)
  const keys = Object.keys({ ...(isBranch(theirs) ? theirs : {}), ...mine })
  const entries = keys.map((key): [string, unknown] => [
    key,
    mergeRecord(model, givenAt(base, [key]), getOwn(mine, key), givenAt(theirs, [key]), [
      ...path,
      toKey(key),
    ]),
  ])
  return rebuild(
    mine,
    entries.filter(([, value]) => value !== undefined),
  )
}
