import { getOwn } from '../../paths/access'
import { givenAt } from '../../paths/lookup'
import { toKey, type Key, type Path } from '../../paths/parse-name'
import { isBranch, rebuild } from '../../values/copy'
import { equal } from '../../values/equal'
import { matchRows } from '../../values/match-rows'
import { changesBetween } from './changes'
import type { Model } from './model'
import { findSavedRows } from './saved-rows'

/** One part of a record, as each side has it. */
export interface Versions<Value = unknown> {
  /** In the old record. */
  base: Value
  /** In the payload. */
  mine: Value
  /** In the new record. */
  theirs: Value
  /** In what was submitted since the old record came. */
  sent?: Value
}

function areUnique(ids: unknown[]): boolean {
  return !ids.includes(undefined) && new Set(ids).size === ids.length
}

function byId(ids: unknown[], rows: unknown[]): Map<unknown, unknown> {
  return new Map(ids.map((id, index) => [id, rows[index]]))
}

export function isUnedited(model: Model, base: unknown, mine: unknown, path: Path): boolean {
  return changesBetween(model, mine, base, path).length === 0
}

/** Whether the new record answers what was sent. One that still has the old value may be a stale refetch. */
function hasComeBack(model: Model, { base, mine, theirs, sent }: Versions, path: Path): boolean {
  if (sent === undefined || theirs === undefined) return false
  const moved = model.baseline.rearranged.get(model.keyOf(path))?.sinceSent
  return !moved && isUnedited(model, sent, mine, path) && !isUnedited(model, base, theirs, path)
}

function mergeAt(model: Model, { base, mine, theirs, sent }: Versions, path: Path, key: Key): unknown {
  const [old, fresh, took] = [base, theirs, sent].map((tree) => givenAt(tree, [key]))
  return mergeRecord(model, { base: old, mine: getOwn(mine, key), theirs: fresh, sent: took }, [...path, key])
}

/** Rows without ids can be matched only by position, and not at all once the user has moved them. */
function mergeByPosition(model: Model, lists: Versions<unknown[]>, path: Path): unknown[] {
  const { base, mine, theirs } = lists
  if (model.baseline.rearranged.has(model.keyOf(path)) || (base.length > 0 && mine.length !== base.length))
    return hasComeBack(model, lists, path) ? theirs : mine
  const rows = Array.from({ length: Math.max(mine.length, theirs.length) }, (_, index) =>
    mergeAt(model, lists, path, index),
  )
  const stays = (_: unknown, index: number): boolean =>
    index < theirs.length || !isUnedited(model, base[index], mine[index], [...path, index])
  return rows.slice(0, rows.findLastIndex(stays) + 1)
}

/** For each of the payload's rows, that row as it was sent. */
function sentRows(model: Model, { mine, sent }: Versions<unknown[]>, path: Path): unknown[] | undefined {
  // In the store's own lists, what was sent has moved with its rows.
  if (!sent || (model.lists.owns(path) && sent.length === mine.length)) return sent
  return matchRows(sent, mine, model.idOf).map((from) => sent[from])
}

function mergeRows(model: Model, lists: Versions<unknown[]>, path: Path): unknown[] {
  const { base, theirs } = lists
  const [baseIds, theirIds] = [base.map(model.idOf), theirs.map(model.idOf)]
  if (!areUnique(baseIds) || !areUnique(theirIds)) return mergeByPosition(model, lists, path)
  const sent = sentRows(model, lists, path)
  const saved = findSavedRows(model, base, lists.mine, theirs, sent, path)
  if (!base.length && !saved.length && !(sent && theirs.length)) return mergeByPosition(model, lists, path)

  const mine = [...lists.mine]
  for (const { index, row } of saved) mine[index] = row
  const myIds = mine.map(model.idOf)
  const [bases, news] = [byId(baseIds, base), byId(theirIds, theirs)]
  const shared = (ids: unknown[]): unknown[] => ids.filter((id) => bases.has(id) && news.has(id))
  const places = [...saved]
    .sort((a, b) => a.index - b.index)
    .map(({ index }) => theirIds.indexOf(myIds[index]))
  // A stale refetch has the old order, and a server that shuffles new rows keeps none.
  const saysOrder =
    !equal(shared(theirIds), shared(baseIds)) ||
    (places.length > 0 && places.every((place, at) => !at || place > places[at - 1]!))
  for (const { index, base: row } of saved) bases.set(myIds[index], row)
  const rows = mine.map((row, index) => {
    const [old, fresh, at] = [bases.get(myIds[index]), news.get(myIds[index]), [...path, index]]
    const took = row === lists.mine[index] ? sent?.[index] : undefined
    if (fresh) return mergeRecord(model, { base: old, mine: row, theirs: fresh, sent: took }, at)
    // A row that the record has lost goes, unless the user has edited it.
    return old && isUnedited(model, old, row, at) ? undefined : row
  })
  const merged = byId(myIds, rows)
  const arrived = (id: unknown): unknown => (bases.has(id) || merged.has(id) ? undefined : news.get(id))
  // The record's order holds, unless the user has added, removed or moved a row that it does not know of.
  const ordered =
    equal(myIds, baseIds) || (saysOrder && hasComeBack(model, lists, path))
      ? [
          ...theirIds.map((id) => merged.get(id) ?? arrived(id)),
          ...rows.filter((_, index) => !news.has(myIds[index])),
        ]
      : [...rows, ...theirIds.map(arrived)]
  return ordered.filter((row) => row !== undefined)
}

/** The new record, with the user's edits to the old one carried over, apart from those that it answers. */
export function mergeRecord(model: Model, versions: Versions, path: Path = []): unknown {
  const { base, mine, theirs, sent } = versions
  // Going back to the old value after a submit is an edit too.
  if (isUnedited(model, base, mine, path) && (sent === undefined || isUnedited(model, sent, mine, path)))
    return theirs
  if (!isBranch(mine) || model.isField(path)) return hasComeBack(model, versions, path) ? theirs : mine
  if (Array.isArray(mine)) {
    const rowsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])
    const took = sent === undefined ? sent : rowsOf(sent)
    return mergeRows(model, { base: rowsOf(base), mine, theirs: rowsOf(theirs), sent: took }, path)
  }
  const keys = Object.keys({ ...(isBranch(theirs) ? theirs : {}), ...mine })
  const entries = keys.map((key): [string, unknown] => [key, mergeAt(model, versions, path, toKey(key))])
  return rebuild(
    mine,
    entries.filter(([, value]) => value !== undefined),
  )
}
