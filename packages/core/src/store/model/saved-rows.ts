import { getIn, getOwn } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { isBranch } from '../../values/copy'
import { equal } from '../../values/equal'
import { isBlank, toList } from '../../values/kinds'
import { matchRows } from '../../values/match-rows'
import type { Model } from './model'

/** A row that the user added, and that a new record has too. */
interface SavedRow {
  index: number
  /** The row as it was saved, with the id that it got. What differs from this was edited since. */
  base: object
  /** The row as it is now, with that id. */
  row: object
}

/** Whether `record` has the values of `row`, apart from ids. It may have more keys. */
function agrees(record: unknown, row: unknown, idKey: string, depth = 0): boolean {
  if (row === undefined || isBlank(row)) return record === undefined || isBlank(record)
  if (!isBranch(row) || depth > 32) return equal(record, row)
  return Object.keys(row).every(
    (key) => key === idKey || agrees(getOwn(record, key), row[key], idKey, depth + 1),
  )
}

/** Finds the user's new rows among those of a new record. Otherwise a saved row would be in the list twice. */
export function findSavedRows(
  { baseline, lists, idKey, idOf }: Model,
  base: unknown[],
  mine: unknown[],
  theirs: unknown[],
  path: Path,
): SavedRow[] {
  const idsOf = (...rows: unknown[][]): Set<unknown> => new Set(rows.flat().map(idOf))
  const [known, held] = [idsOf(base, theirs), idsOf(base, mine)]
  const arrived = new Set(theirs.filter((record) => !held.has(idOf(record))))
  const sent = toList(getIn(baseline.sent, path))
  // In the store's own lists, what was sent has moved with its rows.
  const order = lists.owns(path) ? [...mine.keys()] : matchRows(sent, mine, idOf)
  const waiting = new Map<number, unknown>()
  mine.forEach((row, index) => {
    const id = idOf(row)
    // Without a submit of ours, only its values tell, and a blank row or one with an id tells nothing.
    const saved = baseline.sent ? sent[order[index]!] : id === undefined && !agrees({}, row, idKey) && row
    if (isBranch(saved) && !known.has(id)) waiting.set(index, saved)
  })

  const found: SavedRow[] = []
  function claim(fits: (record: unknown, saved: unknown) => boolean): void {
    for (const [index, saved] of waiting) {
      for (const record of arrived) {
        if (!fits(record, saved)) continue
        arrived.delete(record)
        waiting.delete(index)
        const id = { [idKey]: idOf(record) }
        found.push({
          index,
          base: { ...(saved as object), ...id },
          row: { ...(mine[index] as object), ...id },
        })
        break
      }
    }
  }

  claim((record, saved) => agrees(record, saved, idKey))
  // The server may have tidied some. If as many came back as were sent, the order tells.
  if (baseline.sent && waiting.size === arrived.size) claim(() => true)
  return found
}
