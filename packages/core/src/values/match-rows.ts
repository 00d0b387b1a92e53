import { groupBy } from './group-by'
import { originalOf } from './identity'
import { isPlain } from './kinds'

/** The same text for rows with the same content. Rows that differ only deep down may share it too. */
function fingerprint(value: unknown, depth = 0): string {
  if (!isPlain(value)) return String(value)
  return depth > 2
    ? ''
    : `(${Object.values(value)
        .map((item) => fingerprint(item, depth + 1))
        .join()})`
}

/** For each row of `next`, the index that it had in `rows`, or -1 for a new one. */
export function matchRows(rows: unknown[], next: unknown[], idOf: (row: unknown) => unknown): number[] {
  const order = Array.from(next, () => -1)
  const free = new Set(rows.keys())

  function pair(from: number | undefined, to: number): void {
    if (from !== undefined && free.delete(from)) order[to] = from
  }

  function pairBy(keyOf: (row: unknown) => unknown): void {
    // Of several rows that are alike, an edit must not move any.
    for (const at of rows.length === next.length ? free : []) {
      const key = order[at]! < 0 ? keyOf(rows[at]) : undefined
      if (key !== undefined && key === keyOf(next[at])) pair(at, at)
    }
    const waiting = groupBy([...free].reverse(), (from) => keyOf(rows[from]))
    order.forEach((from, to) => from < 0 && waiting.size && pair(waiting.get(keyOf(next[to]))?.pop(), to))
  }

  pairBy(idOf)
  pairBy(originalOf)
  pairBy(fingerprint)
  // What is left in one place is one row that was edited, unless its ids say otherwise.
  for (const at of free)
    if (order[at] === -1 && (idOf(rows[at]) === undefined || idOf(next[at]) === undefined)) pair(at, at)
  return order
}
