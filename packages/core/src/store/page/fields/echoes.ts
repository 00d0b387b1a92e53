import { warnOfEchoes } from '../errors/mistakes'

const LIMIT = 25

/**
 * Notices a control that answers each write with a change, which is then written in its turn. A kit's hidden
 * input may do that for ever, and in microtasks, so that the tab freezes.
 */
export class Echoes {
  #count = 0
  #awaitsAnswer = false
  #timer: unknown

  get isLooping(): boolean {
    return this.#count > LIMIT
  }

  /** The events of a write are being fired. */
  noteAnnounced(): void {
    this.#awaitsAnswer = true
  }

  /** A write is about to change the control. `isAnswer`: one of its own events is running. */
  noteWrite(name: string, isAnswer: boolean): void {
    if (!isAnswer && !this.#awaitsAnswer) return
    this.#awaitsAnswer = false
    this.#timer ??= setTimeout(() => {
      this.#count = 0
      this.#timer = undefined
    })
    if (this.#count++ === LIMIT) warnOfEchoes(name)
  }
}
