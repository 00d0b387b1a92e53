import { getIn, getOwn, setIn } from '../../paths/access'
import { andThen, isThenable } from '../../validation/issue'
import { copy } from '../../values/copy'
import { isPlain } from '../../values/kinds'
import { afterRender, batch, command } from '../batch'
import type { Outcome, Validation } from '../checks/validation'
import type { Context } from '../context'
import { refresh } from '../page/sync'
import type { FormStore } from '../types'
import { pressedBy, submittedData, type Pressed } from './submitted-data'

/** One try at submitting. */
export interface Attempt {
  submitter: HTMLElement | null
  event: SubmitEvent | undefined
  /** No handler takes the data, so the browser sends it. */
  native: boolean
  /** A `formnovalidate` button spares it the checks. */
  unchecked: boolean
}

export type Checked = Outcome | Promise<Outcome>

/** How a submit ended, where it did not simply succeed. */
export interface Ending {
  errors?: unknown
  /** The server refused, perhaps without saying why. */
  failed?: boolean
  thrown?: { error: unknown }
}

/** The steps of an attempt, whether an event or `submit()` started it. */
export interface Attempts {
  /** Counts an attempt and checks it. `onChecked` is called before the subscribers hear of that. */
  begin: (attempt: Attempt, onChecked?: (outcome: Checked) => void) => Checked
  /** Gives the data to the attempt's handler if it passes, and then ends the submit. */
  handle: (attempt: Attempt, outcome: Checked) => Promise<boolean>
  /** Ends the submit that is running, and says whether it succeeded. */
  end: (ending: Ending) => boolean
}

export function attemptBy({ options }: Context, submitter: HTMLElement | null, event?: SubmitEvent): Attempt {
  const skips = !!submitter?.hasAttribute('formnovalidate')
  const draft = skips && !!options.onSubmitDraft
  // `onSubmit` only ever gets valid data.
  const unchecked = draft || (skips && !options.onSubmit)
  return { submitter, event, unchecked, native: !draft && !options.onSubmit }
}

/** Waits until the framework has rendered the state that is about to be published. */
export function rendered(): Promise<void> {
  return afterRender().then(afterRender)
}

/** A schema may strip the button's key from its output. */
function withPressed(output: unknown, pressed: Pressed): unknown {
  return pressed && isPlain(output) && getIn(output, pressed[0]) === undefined
    ? setIn(output, ...pressed)
    : output
}

export function createAttempts(
  context: Context,
  validation: Validation,
  store: () => FormStore,
  silenced: Set<HTMLFormElement>,
): Attempts {
  function focusError(): boolean {
    validation.status()
    return validation.focus(silenced)
  }

  function pointOut(): void {
    // Controls that the app disables while `submitting` can take the focus only after the next render.
    if (!focusError()) void rendered().then(() => command(context, focusError))
  }

  function end({ errors, failed, thrown }: Ending): boolean {
    return batch(context, () => {
      const refused = validation.setErrors(errors)
      const succeeded = !refused && !failed && !thrown
      validation.setStatus({ submitting: false, succeeded, submitError: thrown?.error })
      if (!succeeded) context.sent = undefined
      if (refused) pointOut()
      return succeeded
    })
  }

  function check({ submitter, unchecked }: Attempt): Checked {
    const pressed = pressedBy(context, submitter)
    const outcome = unchecked
      ? { ok: !context.broken, output: submittedData(context, pressed).data }
      : validation.check(undefined, pressed)
    return andThen(outcome, ({ ok, output }) => {
      // A throw may have ended the submit while a slow check ran.
      if (!ok && validation.status().submitting) {
        end({ failed: true })
        pointOut()
      }
      return { ok, output: withPressed(output, pressed) }
    })
  }

  function begin(attempt: Attempt, onChecked?: (outcome: Checked) => void): Checked {
    // When `map`, a codec or a subscriber throws, the form must not stay `submitting` for ever.
    function orEnd(work: () => Checked): Checked {
      try {
        return work()
      } catch (error) {
        validation.stop()
        onChecked?.({ ok: false })
        return { ok: end({ thrown: { error } }) }
      }
    }

    function start(): Checked {
      refresh(context)
      validation.setErrors({})
      const submitCount = validation.status().submitCount + 1
      validation.setStatus({ submitCount, submitting: true, succeeded: false, submitError: undefined })
      const outcome = check(attempt)
      onChecked?.(outcome)
      return outcome
    }

    // Once for the checks, so that their throw is one notification, and once for the notification itself.
    return orEnd(() => batch(context, () => orEnd(start)))
  }

  async function handle({ submitter, event, unchecked }: Attempt, outcome: Checked): Promise<boolean> {
    try {
      // No await unless needed: the handler may want the click's permission to open a window.
      const { ok, output } = isThenable(outcome) ? await outcome : outcome
      if (!ok) return false
      context.sent = context.payload.read()
      const result = await context.options[unchecked ? 'onSubmitDraft' : 'onSubmit']?.(
        copy(output) as never,
        { event, submitter, form: store() },
      )
      return end({ errors: getOwn(result, 'errors') })
    } catch (error) {
      return end({ thrown: { error } })
    }
  }

  return { begin, handle, end }
}
