import type { Path } from '../../paths/parse-name'
import { joinKey } from '../../paths/path'
import type { LiveTree } from './live-tree'
import { shortListDepth } from '../../paths/lookup'
import type { KeyOf, Placed, Reorder, RowMove } from './row-move'

/** One row of a list. */
export interface Row<List extends string = string> {
  /** Stays with the row as it moves: use it as the framework's key. */
  readonly key: number
  readonly index: number
  /** The prefix for the names in the row, such as `items[2]`. */
  readonly name: `${List}[${number}]`
}

interface OwnedList extends Placed {
  keys: number[]
  rows?: readonly Row[]
}

/** The lists whose length and order the store owns, because the app renders them from `rows()`. */
export class RowLists {
  readonly #payload: LiveTree
  readonly #keyOf: KeyOf
  #lists = new Map<string, OwnedList>()
  #lastKey = 0

  constructor(payload: LiveTree, keyOf: KeyOf) {
    this.#payload = payload
    this.#keyOf = keyOf
  }

  owns(list: Path | string): boolean {
    return this.#lists.size > 0 && this.#lists.has(typeof list === 'string' ? list : this.#keyOf(list))
  }

  paths(): Path[] {
    return [...this.#lists.values()].map((list) => list.path)
  }

  /** Whether a path leads through a row of one of these lists. */
  contain(path: Path): boolean {
    return path.some((key, depth) => typeof key === 'number' && this.owns(path.slice(0, depth)))
  }

  /** Whether a path is in a row that these lists no longer have. */
  haveDropped(path: Path): boolean {
    const depth = this.#lists.size ? shortListDepth(this.#payload.peek(), path) : -1
    return depth >= 0 && this.owns(path.slice(0, depth))
  }

  /** Takes charge of a list. Gives the same array until the rows differ, so that a render can be skipped. */
  rows(path: Path): readonly Row[] {
    const name = this.#keyOf(path)
    const list = this.#lists.get(name) ?? { path, keys: [] }
    const value = this.#payload.peek(path)
    const old = list.rows ?? []
    const rows = Array.from(Array.isArray(value) ? value : [], (_, index) => {
      const row = { key: list.keys[index] ?? ++this.#lastKey, index, name: joinKey(name, index) } as Row
      return old[index]?.key === row.key && old[index].name === row.name ? old[index] : row
    })
    list.keys = rows.map((row) => row.key)
    if (rows.length !== list.rows?.length || rows.some((row, index) => row !== old[index])) list.rows = rows
    this.#lists.set(name, list)
    return list.rows
  }

  reorder(reorders: Reorder[], move: RowMove): void {
    for (const [path, order] of reorders) {
      const list = this.#lists.get(this.#keyOf(path))
      if (list) list.keys = order.map((from) => list.keys[from] ?? ++this.#lastKey)
    }
    this.#lists = move.map(this.#lists)
  }
}
