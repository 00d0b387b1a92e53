import { getIn, getOwn, setIn } from '../../paths/access'
import { andThen, isThenable } from '../../validation/issue'
import { serverFindings } from '../../validation/server-errors'
import type { Pressed } from '../../validation/submitted'
import { copy } from '../../values/copy'
import { isPlain } from '../../values/kinds'
import { afterNextRender } from '../batch'
import type { Checks, Outcome } from '../checks/checks'
import { restoreUnsaved } from '../commands/set-initial'
import type { ErrorPointer } from '../page/errors/error-pointer'
import type { Page } from '../page/page'
import { pressedBy, submittedData } from '../page/submitted-data'
import { refresh } from '../page/sync/sync-page'
import { LateAnswers } from './late-answers'

/** One try at submitting. */
export interface Attempt {
  submitter: HTMLElement | null
  /** A `formnovalidate` button spares it the checks. */
  unchecked: boolean
  /** As far as the store knows, it is meant to save the record. A draft or a dialog's button is not. */
  saves: boolean
  /** Takes the data, and the same before the schema's transforms. Without one, the browser sends it. */
  handler: ((data: unknown, payload: unknown) => unknown) | undefined
}

/** A submit that has been sent, and awaits its answer. */
export interface Flight {
  /** The baseline and the payload at that time, if it saves. A reset forgets them. */
  unsaved: [base: unknown, sent: unknown] | undefined
  /** `setErrors` has given errors meanwhile. */
  refused?: boolean
  /** Set once the form has moved on to another record. To be called when the answer comes. */
  endLate?: () => void
}

export type Checked = Outcome | Promise<Outcome>

/** How a submit ended, where it did not simply succeed. */
export interface Ending {
  errors?: unknown
  /** The server refused, perhaps without saying why. */
  failed?: boolean
  thrown?: { error: unknown }
}

/** A schema may strip the button's key from its output. */
function withPressed(output: unknown, pressed: Pressed): unknown {
  return pressed && isPlain(output) && getIn(output, pressed[0]) === undefined
    ? setIn(output, ...pressed)
    : output
}

/** The steps of an attempt, from its checks to its answer, and how it is going. */
export class Submission {
  submitting = false
  succeeded = false
  count = 0
  error: unknown
  readonly lateAnswers: LateAnswers
  #flight: Flight | undefined
  readonly #page: Page
  readonly #checks: Checks
  readonly #pointer: ErrorPointer

  constructor(page: Page, checks: Checks, pointer: ErrorPointer) {
    this.#page = page
    this.#checks = checks
    this.#pointer = pointer
    this.lateAnswers = new LateAnswers(page.model)
    page.model.restarted.on(() => {
      this.#startCount(0)
      if (this.#flight) this.#flight.unsaved = undefined
    })
    page.model.leavingRecord.on(() => {
      if (this.#flight) this.#flight.endLate = this.lateAnswers.expect()
      this.#flight = undefined
      this.submitting = false
    })
  }

  /** Leaves an attempt that has passed to the browser. The store never hears the answer. */
  release({ saves }: Attempt): void {
    const { batch, model } = this.#page
    if (saves) model.baseline.noteSent(model.payload.read())
    batch.run(() => (this.submitting = false))
  }

  /** Notes that a handler or a router has the data. Give its answer to `land`. */
  takeOff(saves: boolean): Flight {
    const { baseline, payload } = this.#page.model
    if (saves) baseline.noteSent(payload.read())
    this.submitting = true
    return (this.#flight = { unsaved: saves ? [baseline.values, baseline.sent] : undefined })
  }

  /** Ends a flight, and says whether it succeeded. The answer for an earlier record changes nothing. */
  land(flight: Flight, ending: Ending): boolean {
    if (!flight.endLate) this.lateAnswers.runHeld()
    if (!flight.endLate) return this.#end(ending)
    flight.endLate()
    return !ending.failed && !ending.thrown && !serverFindings(ending.errors, {}).length
  }

  /** Drops an attempt that is still being checked. */
  cancel(): void {
    if (this.submitting && !this.#flight) this.#page.batch.run(() => this.#checks.stop())
  }

  /** Errors that are set during a submit are its answer, as if the handler had returned them. */
  setErrors(errors: unknown): void {
    const refused = this.#checks.setErrors(errors)
    if (this.#flight) this.#flight.refused = refused
    else if (refused) this.#page.model.baseline.noteSent(undefined)
  }

  /** Counts an attempt and checks it. `onChecked` is called before the subscribers hear of that. */
  begin(attempt: Attempt, onChecked?: (outcome: Checked) => void): Checked {
    // When `map`, a codec or a subscriber throws, the form must not stay `submitting` for ever.
    const orEnd = (work: () => Checked): Checked => {
      try {
        return work()
      } catch (error) {
        this.#checks.stop()
        onChecked?.({ ok: false })
        return { ok: this.#end({ thrown: { error } }) }
      }
    }
    const start = (): Checked => {
      this.#page.commitWidgets()
      refresh(this.#page)
      this.#checks.setErrors({})
      this.#startCount(this.count + 1)
      this.submitting = true
      const outcome = this.#check(attempt)
      onChecked?.(outcome)
      return outcome
    }
    // Once for the checks, so that their throw is one notification, and once for the notification itself.
    return orEnd(() => this.#page.batch.run(() => orEnd(start)))
  }

  /** Gives the data to the attempt's handler if it passes, and then ends the submit. */
  async handle({ handler, saves }: Attempt, outcome: Checked): Promise<boolean> {
    let flight: Flight = { unsaved: undefined }
    try {
      // No await unless needed: the handler may want the click's permission to open a window.
      const { ok, input, output } = isThenable(outcome) ? await outcome : outcome
      if (!ok || !this.submitting) return false
      flight = this.takeOff(saves)
      return this.land(flight, { errors: getOwn(await handler?.(copy(output), copy(input)), 'errors') })
    } catch (error) {
      return this.land(flight, { thrown: { error } })
    }
  }

  #end({ errors, failed, thrown }: Ending): boolean {
    const { batch, model } = this.#page
    const { unsaved, refused: refusedEarlier = false } = this.#flight ?? {}
    this.#flight = undefined
    return batch.run(() => {
      const refused = this.#checks.setErrors(errors, refusedEarlier) || refusedEarlier
      this.submitting = false
      this.succeeded = !refused && !failed && !thrown
      this.error = thrown?.error
      if (!this.succeeded && unsaved) {
        model.baseline.noteSent(undefined)
        if (unsaved[0] !== model.baseline.values) batch.command(() => restoreUnsaved(this.#page, ...unsaved))
      }
      if (refused) this.#pointOut()
      return this.succeeded
    })
  }

  #startCount(count: number): void {
    this.count = count
    this.succeeded = false
    this.error = undefined
  }

  #check({ submitter, unchecked }: Attempt): Checked {
    const page = this.#page
    const pressed = pressedBy(page, submitter)
    const data = unchecked && submittedData(page, pressed).data
    const outcome = data
      ? { ok: !page.broken, input: data, output: data }
      : this.#checks.check(undefined, { pressed })
    return andThen(outcome, ({ ok, input, output }) => {
      // A throw may have ended the submit while a slow check ran.
      if (!ok && this.submitting) {
        this.#end({ failed: true })
        this.#pointOut()
      }
      return { ok, input, output: withPressed(output, pressed) }
    })
  }

  #pointOut(): void {
    let unhandled: Set<Element> | undefined
    const focus = (): boolean => {
      this.#checks.update()
      unhandled ??= this.#pointer.fireInvalid(this.#checks.shown)
      return !!unhandled && this.#pointer.focus(this.#checks.shown, unhandled)
    }
    // Controls that the app disables while `submitting` can take the focus only after the next render.
    if (!focus()) void afterNextRender().then(() => this.#page.batch.command(focus))
  }
}
