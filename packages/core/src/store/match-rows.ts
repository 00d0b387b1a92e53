import { getOwn } from '../paths/access'
import { originalOf } from '../values/identity'
import { isPlain } from '../values/kinds'
import type { Context } from './context'

export function idKeyOf({ options: { by } }: Context): string {
  return typeof by === 'string' ? by : 'id'
}

/** A row's id, or `undefined` where it has none. A new row's hidden input reads as a blank. */
export function idOf(context: Context, row: unknown): unknown {
  const id = getOwn(row, idKeyOf(context))
  return id === null || id === '' ? undefined : id
}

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
export function matchRows(context: Context, rows: unknown[], next: unknown[]): number[] {
  const order = Array.from(next, () => -1)
  const free = new Set(rows.keys())
  const id = (row: unknown): unknown => idOf(context, row)

  function pair(from: number | undefined, to: number): void {
    if (from !== undefined && free.delete(from)) order[to] = from
  }

  function pairBy(keyOf: (row: unknown) => unknown): void {
    // Of several rows that are alike, an edit must not move any.
    for (const at of rows.length === next.length ? free : []) {
      const key = order[at]! < 0 ? keyOf(rows[at]) : undefined
      if (key !== undefined && key === keyOf(next[at])) pair(at, at)
    }
    const waiting = new Map<unknown, number[]>()
    for (const from of [...free].reverse()) {
      const key = keyOf(rows[from])
      if (key !== undefined) (waiting.get(key) ?? waiting.set(key, []).get(key)!).push(from)
    }
    order.forEach((from, to) => from < 0 && waiting.size && pair(waiting.get(keyOf(next[to]))?.pop(), to))
  }

  pairBy(id)
  pairBy(originalOf)
  pairBy(fingerprint)
  // What is left in one place is one row that was edited, unless its ids say otherwise.
  for (const at of free)
    if (order[at] === -1 && (id(rows[at]) === undefined || id(next[at]) === undefined)) pair(at, at)
  return order
}
