import { builtin, formOf, isForm } from '../../dom/builtin'
import type { Root } from '../../dom/source'
import { getIn, getOwn, setIn } from '../../paths/access'
import { andThen, isThenable } from '../../validation/issue'
import { copy } from '../../values/copy'
import { isPlain } from '../../values/kinds'
import { refresh } from '../page/attach'
import { afterRender, command } from '../commands/change'
import { batch, type Context } from '../context'
import { createListeners } from '../page/listeners'
import { pressedBy, submittedData, type Pressed } from './submitted-data'
import { isInPlace } from '../page/sync'
import type { FormStore } from '../types'
import type { Outcome, Validation } from '../checks/validation'

/** How a submit ended, where it did not simply succeed. */
export interface Ending {
  errors?: unknown
  /** The server refused, perhaps without saying why. */
  failed?: boolean
  thrown?: { error: unknown }
}

export interface Submitter {
  submit(submitter: HTMLElement | null): Promise<boolean>
  /** Takes over a root's submit events, until the returned function is called. */
  guard(root: Root): () => void
  /** Ends the submit that is running, and says whether it succeeded. */
  end(ending: Ending): boolean
}

function halt(event: Event): void {
  event.preventDefault()
  // SvelteKit's `use:enhance` does not look at `defaultPrevented`.
  event.stopImmediatePropagation()
}

/** Waits until the framework has rendered the state that is about to be published. */
function rendered(): Promise<void> {
  return afterRender().then(afterRender)
}

/** A schema may strip the button's key from its output. */
function withPressed(output: unknown, pressed: Pressed): unknown {
  return pressed && isPlain(output) && getIn(output, pressed[0]) === undefined
    ? setIn(output, ...pressed)
    : output
}

export function createSubmitter(context: Context, validation: Validation, store: () => FormStore): Submitter {
  const { options } = context
  /** The forms whose own validation we switched off, and whose author therefore expects its bubble. */
  const silenced = new Set<HTMLFormElement>()
  let lastAttempt: boolean | Promise<boolean> = false
  let releasing = false

  function focusError(): boolean {
    validation.status()
    return validation.pointer.focus(validation.shown(), (form) => silenced.has(form))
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
      if (refused) pointOut()
      return succeeded
    })
  }

  function check(submitter: HTMLElement | null, unchecked: boolean): Outcome | Promise<Outcome> {
    const pressed = pressedBy(context, submitter)
    const outcome = unchecked
      ? { ok: !context.broken, output: submittedData(context, pressed).data }
      : validation.check(undefined, pressed)
    return andThen(outcome, ({ ok, output }) => {
      if (!ok) {
        end({ failed: true })
        pointOut()
      }
      return { ok, output: withPressed(output, pressed) }
    })
  }

  /** Counts an attempt and checks it. Gives the data to send, or `undefined` once the errors show. */
  function begin(submitter: HTMLElement | null, unchecked: boolean): Outcome | Promise<Outcome> {
    return batch(context, () => {
      refresh(context)
      validation.setErrors({})
      const submitCount = validation.status().submitCount + 1
      validation.setStatus({ submitCount, submitting: true, succeeded: false, submitError: undefined })
      try {
        return check(submitter, unchecked)
      } catch (error) {
        // `map` or a codec threw. The form must not stay `submitting` for ever.
        validation.stop()
        return { ok: end({ thrown: { error } }) }
      }
    })
  }

  async function handle(
    outcome: Outcome | Promise<Outcome>,
    draft: boolean,
    submitter: HTMLElement | null,
    event?: SubmitEvent,
  ): Promise<boolean> {
    try {
      // No await unless needed: the handler may want the click's permission to open a window.
      const { ok, output } = isThenable(outcome) ? await outcome : outcome
      if (!ok) return false
      const result = await options[draft ? 'onSubmitDraft' : 'onSubmit']?.(copy(output) as never, {
        event,
        submitter,
        form: store(),
      })
      return end({ errors: getOwn(result, 'errors') })
    } catch (error) {
      return end({ thrown: { error } })
    }
  }

  /** Submits again, past our own guard, once a slow check or a render has ended. */
  async function resubmit(
    outcome: Outcome | Promise<Outcome>,
    form: HTMLFormElement,
    submitter: HTMLElement | null,
  ): Promise<boolean> {
    if (!(await outcome).ok) return false
    const { version } = context.payload
    // A form ignores `requestSubmit` until its submit event is wholly over.
    await new Promise((resolve) => setTimeout(resolve))
    batch(context, () => validation.setStatus({ submitting: false }))
    // The browser would leave out the controls that the app disables while `submitting`.
    await rendered()
    // A reset clears the count.
    if (!context.roots.length || !validation.status().submitCount) return false
    // An edit since the check has to be checked in its turn.
    releasing = context.payload.version === version
    lastAttempt = true
    try {
      builtin(form, 'requestSubmit')(submitter && formOf(submitter) === form ? submitter : undefined)
    } finally {
      releasing = false
    }
    return lastAttempt
  }

  function modeOf(submitter: HTMLElement | null): 'draft' | 'handler' | 'unchecked' | 'native' {
    const skips = submitter?.hasAttribute('formnovalidate')
    return skips && options.onSubmitDraft
      ? 'draft'
      : options.onSubmit
        ? 'handler'
        : skips
          ? 'unchecked'
          : 'native'
  }

  function onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement
    const ours =
      context.roots.includes(form) ||
      context.slots.some(({ field }) => formOf(field.members[0].element) === form)
    if (releasing || !ours) return
    if (validation.status().submitting) return halt(event)
    const submitter = (event.submitter as HTMLElement | null | undefined) ?? null
    const mode = modeOf(submitter)
    const handled = mode === 'draft' || mode === 'handler'
    if (handled) event.preventDefault()
    const outcome = batch(context, () => {
      const begun = begin(submitter, mode === 'draft' || mode === 'unchecked')
      const passes = !isThenable(begun) && begun.ok
      if (handled ? !isThenable(begun) && !passes : !passes || !context.slots.every(isInPlace)) halt(event)
      else if (!handled) validation.setStatus({ submitting: false })
      return begun
    })
    if (handled) lastAttempt = handle(outcome, mode === 'draft', submitter, event)
    else
      lastAttempt = !validation.status().submitting
        ? (outcome as Outcome).ok
        : resubmit(outcome, form, submitter)
  }

  return {
    end,
    async submit(submitter) {
      const mode = modeOf(submitter)
      const native = mode === 'native' || mode === 'unchecked'
      // The browser sends what is rendered, and rows may have changed in this tick.
      if (native && context.given.length) await rendered()
      if (validation.status().submitting) return false
      const form =
        (submitter && formOf(submitter)) ??
        context.roots.map((root) => 'localName' in root && formOf(root)).find(Boolean)
      if (!native || !form)
        return handle(begin(submitter, mode === 'draft' || mode === 'unchecked'), mode === 'draft', submitter)
      lastAttempt = false
      builtin(form, 'requestSubmit')(submitter ?? undefined)
      return lastAttempt
    },
    guard(root) {
      const listeners = createListeners()
      const form = isForm(root) && !builtin(root, 'noValidate') ? root : undefined
      listeners.on(('localName' in root && formOf(root)) || root, 'submit', onSubmit, true)
      // Native validation would stop an attempt before any event, so we do it ourselves.
      if (form) {
        builtin(form, 'setAttribute')('novalidate', '')
        silenced.add(form)
      }
      return () => {
        listeners.stop()
        if (form && silenced.delete(form)) builtin(form, 'removeAttribute')('novalidate')
        if (!context.roots.length) validation.stop()
      }
    },
  }
}
