import { getIn, getOwn, setIn } from '../../paths/access'
import { andThen, isThenable } from '../../validation/issue'
import type { Pressed } from '../../validation/submitted'
import { copy } from '../../values/copy'
import { isPlain } from '../../values/kinds'
import { afterNextRender } from '../batch'
import type { Checks, Outcome } from '../checks/checks'
import type { ErrorPointer } from '../page/errors/error-pointer'
import type { Page } from '../page/page'
import { pressedBy, submittedData } from '../page/submitted-data'
import { refresh } from '../page/sync/sync-page'

/** One try at submitting. */
export interface Attempt {
  submitter: HTMLElement | null
  /** A `formnovalidate` button spares it the checks. */
  unchecked: boolean
  /** Takes the data. Without one, the browser sends it. */
  handler: ((data: unknown) => unknown) | undefined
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
  readonly #page: Page
  readonly #checks: Checks
  readonly #pointer: ErrorPointer

  constructor(page: Page, checks: Checks, pointer: ErrorPointer) {
    this.#page = page
    this.#checks = checks
    this.#pointer = pointer
    page.model.restarted.on(() => this.#startCount(0))
  }

  /** For a request that the browser or a router sends. */
  setSubmitting(submitting: boolean): void {
    this.#page.batch.run(() => (this.submitting = submitting))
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
        return { ok: this.end({ thrown: { error } }) }
      }
    }
    const start = (): Checked => {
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
  async handle({ handler }: Attempt, outcome: Checked): Promise<boolean> {
    const { baseline, payload } = this.#page.model
    try {
      // No await unless needed: the handler may want the click's permission to open a window.
      const { ok, output } = isThenable(outcome) ? await outcome : outcome
      if (!ok) return false
      baseline.noteSent(payload.read())
      return this.end({ errors: getOwn(await handler?.(copy(output)), 'errors') })
    } catch (error) {
      return this.end({ thrown: { error } })
    }
  }

  /** Ends the submit that is running, and says whether it succeeded. */
  end({ errors, failed, thrown }: Ending): boolean {
    return this.#page.batch.run(() => {
      const refused = this.#checks.setErrors(errors)
      this.submitting = false
      this.succeeded = !refused && !failed && !thrown
      this.error = thrown?.error
      if (!this.succeeded) this.#page.model.baseline.noteSent(undefined)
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
    const outcome = unchecked
      ? { ok: !page.broken, output: submittedData(page, pressed).data }
      : this.#checks.check(undefined, { pressed })
    return andThen(outcome, ({ ok, output }) => {
      // A throw may have ended the submit while a slow check ran.
      if (!ok && this.submitting) {
        this.end({ failed: true })
        this.#pointOut()
      }
      return { ok, output: withPressed(output, pressed) }
    })
  }

  #pointOut(): void {
    const focus = (): boolean => {
      this.#checks.update()
      return this.#pointer.focus(this.#checks.shown)
    }
    // Controls that the app disables while `submitting` can take the focus only after the next render.
    if (!focus()) void afterNextRender().then(() => this.#page.batch.command(focus))
  }
}
