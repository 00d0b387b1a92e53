import { getIn, setIn, type Container, type SetOptions } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { reordered, type KeyOf, type Placed, type Reorder, type RowMove } from './row-move'

/** The record that the form edits, and what has become of its rows since it arrived. */
export class Baseline {
  /** What the payload is compared with, and reset to. */
  values: Container
  /** The same with its rows moved as the payload's were: what a returning control gets. */
  refill: Container
  /** What a submit took, until it fails or the record has it. Its rows move too. */
  sent: unknown
  /** What a server refused before the page was rendered. It lacks the boxes that were unticked. */
  refused: unknown
  /** The lists whose rows the user has added, removed or moved. */
  rearranged = new Map<string, Placed & { sinceSent: boolean }>()
  readonly #keyOf: KeyOf

  constructor(values: Container, keyOf: KeyOf) {
    this.values = this.refill = values
    this.#keyOf = keyOf
  }

  /** `merged` is the record with the user's edits, where those outlive the old record. `stillSent` has not come back yet. */
  replace(values: Container, merged: unknown = values, stillSent?: unknown): void {
    this.values = this.refill = values
    this.sent = stillSent
    if (merged === values) this.rearranged.clear()
    // A field that returns to one of these rows must not be refilled from the record's row at its index.
    for (const { path } of this.rearranged.values()) {
      const rows = getIn(merged, path)
      if (Array.isArray(rows) && rows.some((row) => typeof row === 'object')) this.refillFrom(path, rows)
    }
  }

  /** Adds a value that the record lacks, and the markup has. */
  extend(path: Path, value: unknown, options: SetOptions): void {
    this.values = setIn(this.values, path, value, options) as Container
  }

  /** Puts an object in the place of its equal. */
  substitute(path: Path, old: unknown, twin: unknown): void {
    if (getIn(this.values, path) === old) this.values = setIn(this.values, path, twin) as Container
    if (getIn(this.refill, path) === old) this.refillFrom(path, twin)
  }

  refillFrom(path: Path, value: unknown, options?: SetOptions): void {
    this.refill = setIn(this.refill, path, value, options) as Container
  }

  noteSent(payload: unknown): void {
    this.sent = payload
    for (const list of this.rearranged.values()) list.sinceSent = false
  }

  noteRefused(payload: unknown): void {
    this.refused = payload
  }

  noteRearranged(path: Path): void {
    this.rearranged.set(this.#keyOf(path), { path, sinceSent: true })
  }

  reorder(reorders: Reorder[], move: RowMove): void {
    const options = { owned: new WeakSet() }
    for (const [list, order] of reorders) {
      this.refillFrom(list, reordered(getIn(this.refill, list), order), options)
      this.sent &&= setIn(this.sent, list, reordered(getIn(this.sent, list), order), options)
    }
    this.rearranged = move.map(this.rearranged)
  }
}
