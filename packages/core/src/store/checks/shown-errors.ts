import type { Path } from '../../paths/parse-name'
import { overlaps, startsWith } from '../../paths/path'
import type { Finding } from '../../validation/issue'
import type { Model } from '../model/model'
import type { Placed } from '../model/row-move'

/** Knows which findings the user is to see: those at revealed paths, and the server's until they are mended. */
export class ShownErrors {
  fromServer: Finding[] = []
  /** A revealed path goes on showing new errors until the form is reset. */
  revealed = new Map<string, Placed>()
  readonly #model: Model

  constructor(model: Model) {
    this.#model = model
    model.edited.on((edit) => {
      // An edit answers an error at or above it. Moving a list's rows does not answer the errors in them.
      const mends = this.fromServer.length && this.#isRowList(model.keyOf(edit)) ? startsWith : overlaps
      this.fromServer = this.fromServer.filter(({ path }) => !mends(edit, path))
    })
    model.moved.on((move) => {
      this.revealed = move.map(this.revealed)
      this.fromServer = move.list(this.fromServer)
    })
    model.restarted.on(() => this.setFromServer([]))
  }

  setFromServer(findings: Finding[]): void {
    this.fromServer = findings
  }

  reveal(path: Path): void {
    this.revealed.set(this.#model.keyOf(path), { path })
  }

  hideAll(): void {
    this.revealed.clear()
  }

  isRevealed(path: Path): boolean {
    if (!path.length) return this.revealed.has('')
    return path.some((_, depth) => {
      const key = this.#model.keyOf(path.slice(0, depth + 1))
      // A new row is not in error just because its list was edited, or was too short.
      return this.revealed.has(key) && (depth === path.length - 1 || !this.#isRowList(key))
    })
  }

  #isRowList(key: string): boolean {
    return this.#model.lists.owns(key) && !this.#model.fields.byKey.has(key)
  }
}
