import { getOwn } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { isBranch } from '../../values/copy'
import { equal } from '../../values/equal'
import { isBlank, isDate } from '../../values/kinds'
import type { Model } from './model'

/** A row that the user added, and that a new record has too. */
interface SavedRow {
  index: number
  /** The row as it was saved, with the id that it got. What differs from this was edited since. */
  base: object
  /** The row as it is now, with that id. */
  row: object
}

type Likeness = (saved: unknown, typed: unknown) => boolean

const isEmpty = (value: unknown): boolean => value === undefined || isBlank(value)

const isSame: Likeness = (saved, typed) => (isEmpty(typed) ? isEmpty(saved) : equal(saved, typed))

/** Whether a server may have made one value of the other: by filling a blank, rounding, or respelling. */
const isTidied: Likeness = (saved, typed) => {
  if (isEmpty(typed) || equal(saved, typed)) return true
  if (isDate(typed)) return Math.abs(+new Date(saved as string) - +typed) < 86_400_000
  if (typeof typed === 'number') return !isEmpty(saved) && Math.abs(Number(saved) - typed) < 1
  const letters = (value: unknown): string =>
    String(value)
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, '')
  // A file comes back as its address, which says nothing either way.
  return typeof typed === 'object' ? !isEmpty(saved) : letters(saved) === letters(typed)
}

/** Whether `record` has the values of `row`, apart from ids. It may have more keys. */
function agrees(record: unknown, row: unknown, idKey: string, alike: Likeness, depth = 0): boolean {
  if (!isBranch(row) || isBlank(row) || depth > 32) return alike(record, row)
  return Object.keys(row).every(
    (key) => key === idKey || agrees(getOwn(record, key), row[key], idKey, alike, depth + 1),
  )
}

/** A row without the cells that the user cannot type in, such as a total, which are the server's to fill. */
function typedCells({ fields, keyOf }: Model, row: object, path: Path): object {
  const isTyped = ([key, value]: [string, unknown]): boolean =>
    isBranch(value) || fields.byKey.get(keyOf([...path, key]))?.isOutput === false
  return Object.fromEntries(Object.entries(row).filter(isTyped))
}

/**
 * Finds the user's new rows among those of a new record, or else a saved row would be in the list twice. Only
 * values tell: a row that is in the same place may be somebody else's. `sent` has each of `mine` as it was sent.
 */
export function findSavedRows(
  model: Model,
  base: unknown[],
  mine: unknown[],
  theirs: unknown[],
  sent: unknown[] | undefined,
  path: Path,
): SavedRow[] {
  const { idKey, idOf } = model
  const idsOf = (...rows: unknown[][]): Set<unknown> => new Set(rows.flat().map(idOf))
  const [known, held] = [idsOf(base, theirs), idsOf(base, mine)]
  const arrived = new Set(theirs.filter((record) => !held.has(idOf(record))))
  const isBlankRow = (row: unknown): boolean => agrees({}, row, idKey, isSame)
  const waiting = new Map<number, object>()
  mine.forEach((row, index) => {
    const id = idOf(row)
    // Without a submit of ours, a blank row or one with an id tells nothing.
    const saved = sent ? sent[index] : id === undefined && !isBlankRow(row) && row
    if (isBranch(saved) && !known.has(id)) waiting.set(index, saved)
  })

  const found: SavedRow[] = []
  for (const alike of sent ? [isSame, isTidied] : [isSame]) {
    for (const [index, saved] of waiting) {
      const cells =
        alike === isSame
          ? saved
          : [typedCells(model, saved, [...path, index]), saved].find((row) => !isBlankRow(row))
      if (!cells) continue
      for (const record of arrived) {
        if (!agrees(record, cells, idKey, alike)) continue
        arrived.delete(record)
        waiting.delete(index)
        const id = { [idKey]: idOf(record) }
        found.push({ index, base: { ...saved, ...id }, row: { ...(mine[index] as object), ...id } })
        break
      }
    }
  }
  return found
}
