import { getIn, getOwn } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { isBranch } from '../../values/copy'
import { equal } from '../../values/equal'
import { isBlank } from '../../values/kinds'
import { idOf } from '../../values/match-rows'
import type { Context } from '../context'
import { idKeyOf } from './align'

/** Whether `record` has all that `row` says, apart from ids. */
function covers(record: unknown, row: unknown, idKey: string, depth = 0): boolean {
  if (!isBranch(row) || depth > 32) return row === undefined || isBlank(row) || equal(record, row)
  return Object.keys(row).every(
    (key) => key === idKey || covers(getOwn(record, key), row[key], idKey, depth + 1),
  )
}

/**
 * `mine`, with an id on each row that the user added and that has come back in `theirs`, since it was saved.
 * Without that, it would be in the list twice.
 */
export function withSavedIds(
  context: Context,
  base: unknown[],
  mine: unknown[],
  theirs: unknown[],
  path: Path,
): unknown[] {
  const idKey = idKeyOf(context) ?? 'id'
  const notIn = (rows: unknown[], others: unknown[]): unknown[] => {
    const ids = new Set(others.map((row) => idOf(row, idKey)))
    ids.delete(undefined)
    return rows.filter((row) => isBranch(row) && !ids.has(idOf(row, idKey)))
  }
  const added = notIn(mine, [...base, ...theirs])
  const arrived = new Set(notIn(theirs, [...base, ...mine]))
  const sent = getIn(context.sent, path)
  const allSaved = Array.isArray(sent) && notIn(sent, [...base, ...theirs]).length === arrived.size
  const saved = new Map<unknown, unknown>()

  function claim(row: unknown, fits: (record: unknown) => boolean): void {
    for (const record of saved.has(row) ? [] : arrived) {
      if (!fits(record)) continue
      saved.set(row, record)
      arrived.delete(record)
      return
    }
  }

  // A blank row fits any record, so it says nothing.
  for (const row of added)
    if (!covers(undefined, row, idKey)) claim(row, (record) => covers(record, row, idKey))
  // The server may have tidied a row, or the user has typed on. As many came back as were sent, so the order tells.
  if (allSaved) for (const row of added) claim(row, () => true)
  return saved.size
    ? mine.map((row) => (saved.has(row) ? { ...(row as object), [idKey]: idOf(saved.get(row), idKey) } : row))
    : mine
}
