import { isAnnouncing } from '../../../dom/write/announce'
import { warnOfEchoes } from '../errors/mistakes'
import { sameReadout, type PageField } from './page-field'

/** Below the 100 at which Vue gives up on a component that keeps rendering. */
const LIMIT = 30

/**
 * Notices controls that answer each write with a change, which leads to another write. A kit's hidden input may
 * keep that up for ever, in microtasks, so that the tab freezes.
 */
export class Echoes {
  /** For each field that was written in this task, how many of its writes were answered. */
  readonly #counts = new Map<PageField, number>()
  /** A script's own loop never yields, so those that were counted wait for a microtask. */
  readonly #counted = new Set<PageField>()

  /** Call before each write. Says whether to make it. */
  allow(field: PageField): boolean {
    return this.#count(field, () => this.#isAnswered(field))
  }

  /**
   * Call for each change that came with no event. A kit may also swing between what was written and its answer, as
   * we pass each on. Says whether to take this one in: once that is plain, only what was written is.
   */
  allowRead(field: PageField): boolean {
    const { isAsWritten } = field
    return !this.#counts.has(field) || this.#count(field, () => isAsWritten) || isAsWritten
  }

  #count(field: PageField, isEcho: () => boolean): boolean {
    if (!this.#counts.size) setTimeout(() => this.#counts.clear())
    const before = this.#counts.get(field)
    const count = before === undefined ? 0 : before + +isEcho()
    this.#counts.set(field, count)
    if (count > LIMIT) warnOfEchoes(field.key)
    return count <= LIMIT
  }

  #isAnswered(field: PageField): boolean {
    if (field.editEvent && isAnnouncing()) return true
    if (this.#counted.has(field) || !field.written || sameReadout(field.read(), field.written.readout))
      return false
    if (this.#counted.add(field).size === 1) queueMicrotask(() => this.#counted.clear())
    return true
  }
}
