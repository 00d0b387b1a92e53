import { equal } from '../../values/equal'
import type { Model } from '../model/model'
import { recordIdOf } from '../model/record-id'

interface EarlierSubmit {
  id: unknown
  /** The app goes from record to record by commands, not through a binding's options. */
  leftByCommand: boolean
}

/** Keeps what a handler does with its answer, such as `setInitial(saved)`, from a record that came since. */
export class LateAnswers {
  readonly #model: Model
  readonly #running = new Set<EarlierSubmit>()
  #held: (() => void)[] = []
  #inCommand = false

  constructor(model: Model) {
    this.#model = model
    model.leavingRecord.on(() => (this.#held = []))
  }

  /** Notes that the record which is being left has a submit running. Returns the function that ends it. */
  expect(): () => void {
    const submit = { id: this.#currentId(), leftByCommand: this.#inCommand }
    this.#running.add(submit)
    return () => {
      this.#running.delete(submit)
      this.#held = []
    }
  }

  /**
   * Runs a command, unless it is part of a late answer. No call says who made it, so one that may be waits
   * for a task, and is dropped if such a handler ends meanwhile.
   */
  unlessLate(command: () => void, values?: object): void {
    const id = recordIdOf(this.#model, values)
    const isCurrent = id !== undefined && equal(id, this.#currentId())
    const suspects = [...this.#running].filter(
      (submit) => !isCurrent && (id === undefined || submit.id === undefined || equal(id, submit.id)),
    )
    if (!suspects.length) return this.#run(command)
    if (suspects.some((submit) => id !== undefined && equal(id, submit.id) && !submit.leftByCommand)) return
    if (this.#held.push(command) === 1) setTimeout(() => this.runHeld())
  }

  /** For when the present record's handler ends: what is held was its own. */
  runHeld(): void {
    for (const command of this.#held.splice(0)) this.#run(command)
  }

  #run(command: () => void): void {
    this.#inCommand = true
    try {
      command()
    } finally {
      this.#inCommand = false
    }
  }

  #currentId(): unknown {
    return recordIdOf(this.#model, this.#model.baseline.values)
  }
}
