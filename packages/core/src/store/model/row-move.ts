import type { Path } from '../../paths/parse-name'

/** A list, and the old index of each of its rows, or -1 for a new one. */
export type Reorder = [list: Path, order: number[]]

/** Spells a path in the canonical way. */
export type KeyOf = (path: Path) => string

/** Anything that belongs to one place in the payload. */
export interface Placed {
  path: Path
}

export function reordered(rows: unknown, order: number[]): unknown[] {
  return order.map((from) => (Array.isArray(rows) ? (rows[from] as unknown) : undefined))
}

/** Says where things go when lists of one depth are reordered. What was in a removed row goes nowhere. */
export class RowMove {
  readonly #keyOf: KeyOf
  readonly #depth: number
  readonly #places: Map<string, Map<number, number>>

  constructor(reorders: Reorder[], keyOf: KeyOf) {
    this.#keyOf = keyOf
    this.#depth = reorders[0]![0].length
    this.#places = new Map(
      reorders.map(([list, order]) => [keyOf(list), new Map(order.map((from, to) => [from, to]))]),
    )
  }

  path(path: Path): Path | undefined {
    const from = path[this.#depth]
    if (typeof from !== 'number') return path
    const list = path.slice(0, this.#depth)
    const rows = this.#places.get(this.#keyOf(list))
    const to = rows ? rows.get(from) : from
    return to === from ? path : to === undefined ? to : [...list, to, ...path.slice(this.#depth + 1)]
  }

  list<Item extends Placed>(items: Item[]): Item[] {
    return items.flatMap((item) => {
      const path = this.path(item.path)
      return path ? [{ ...item, path }] : []
    })
  }

  map<Item extends Placed>(items: Map<string, Item>): Map<string, Item> {
    return new Map(this.list([...items.values()]).map((item) => [this.#keyOf(item.path), item]))
  }
}
