import { equal } from '../../values/equal'
import type { Model } from '../model/model'
import { recordIdOf } from '../model/record-id'

/** Keeps what a handler does with its answer, such as `setInitial(saved)`, from a record that came since. */
export class LateAnswers {
  readonly #model: Model
  /** The submits of earlier records that are still running. */
  readonly #running = new Set<{ id: unknown }>()
  /** Counts the records that were left, and the late answers that came. */
  #events = 0

  constructor(model: Model) {
    this.#model = model
    model.leavingRecord.on(() => this.#events++)
  }

  /** Notes that the record which is being left has a submit running. Returns the function that ends it. */
  expect(): () => void {
    const submit = { id: recordIdOf(this.#model, this.#model.baseline.values) }
    this.#running.add(submit)
    return () => {
      if (this.#running.delete(submit)) this.#events++
    }
  }

  /**
   * Runs a command, unless it is part of a late answer. No call says who made it, so one that may be waits
   * for a task, and is dropped if such a handler ends meanwhile.
   */
  unlessLate(command: () => void, values?: object): void {
    const id = recordIdOf(this.#model, values)
    const isCurrent = id !== undefined && equal(id, recordIdOf(this.#model, this.#model.baseline.values))
    const mayBeFor = (submit: { id: unknown }): boolean =>
      id === undefined || submit.id === undefined || equal(id, submit.id)
    if (isCurrent || ![...this.#running].some(mayBeFor)) return command()
    const before = this.#events
    setTimeout(() => before === this.#events && command())
  }
}
