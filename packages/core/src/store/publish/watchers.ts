import type { Path } from '../../paths/parse-name'
import type { KeyOf } from '../model/row-move'

interface Watcher {
  path: Path
  last: unknown
  listener: (value: unknown) => void
}

/** The subscribers to single paths. */
export class Watchers {
  readonly #byKey = new Map<string, Set<Watcher>>()
  readonly #keyOf: KeyOf

  constructor(keyOf: KeyOf) {
    this.#keyOf = keyOf
  }

  add(watcher: Watcher): () => void {
    const key = this.#keyOf(watcher.path)
    const group = this.#byKey.get(key) ?? new Set()
    this.#byKey.set(key, group.add(watcher))
    return () => {
      watcher.listener = () => undefined
      if (group.delete(watcher) && !group.size) this.#byKey.delete(key)
    }
  }

  /** Those that may have news: the ones on the way to some plain values, or else all. */
  concernedBy(plain: Path[] | undefined): Watcher[] {
    if (!this.#byKey.size) return []
    const keys = plain?.flatMap((path) => ['', ...path.map((_, at) => this.#keyOf(path.slice(0, at + 1)))])
    return [...new Set(keys ?? this.#byKey.keys())].flatMap((key) => [...(this.#byKey.get(key) ?? [])])
  }
}
