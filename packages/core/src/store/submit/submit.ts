import { builtin, formOf, isForm } from '../../dom/builtin'
import type { Root } from '../../dom/scan/source'
import { isThenable } from '../../validation/issue'
import { batch } from '../batch'
import type { Outcome, Validation } from '../checks/validation'
import type { Context } from '../context'
import { createListeners } from '../page/listeners'
import { isInForm, isInPlace } from '../slot'
import type { FormStore } from '../types'
import { attemptBy, createAttempts, rendered, type Attempt, type Attempts, type Checked } from './attempt'

/** Starts attempts, from a form's submit event or from `submit()`, and lets the native ones through. */
export interface Submitter extends Pick<Attempts, 'end'> {
  submit(submitter: HTMLElement | null): Promise<boolean>
  /** Takes over a root's submit events, until the returned function is called. */
  guard: (root: Root) => () => void
}

function halt(event: Event): void {
  event.preventDefault()
  // SvelteKit's `use:enhance` does not look at `defaultPrevented`.
  event.stopImmediatePropagation()
}

export function createSubmitter(context: Context, validation: Validation, store: () => FormStore): Submitter {
  /** The forms whose own validation we switched off, and whose author therefore expects its bubble. */
  const silenced = new Set<HTMLFormElement>()
  const { begin, handle, end } = createAttempts(context, validation, store, silenced)
  let lastAttempt: boolean | Promise<boolean> = false
  let releasing = false

  /** Submits again, past our own guard, once a slow check or a render has ended. */
  async function resubmit(
    outcome: Checked,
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

  /** Lets the event through if all is ready now. Otherwise stops it, and sends another if the checks pass. */
  function sendNatively(attempt: Attempt, event: SubmitEvent): boolean | Promise<boolean> {
    const outcome = begin(attempt, (checked) => {
      if (isThenable(checked) || !checked.ok || !context.slots.every(isInPlace)) halt(event)
      else validation.setStatus({ submitting: false })
    })
    return validation.status().submitting
      ? resubmit(outcome, event.target as HTMLFormElement, attempt.submitter)
      : (outcome as Outcome).ok
  }

  function sendToHandler(attempt: Attempt, event: SubmitEvent): Promise<boolean> {
    event.preventDefault()
    const outcome = begin(attempt, (checked) => {
      if (!isThenable(checked) && !checked.ok) halt(event)
    })
    return handle(attempt, outcome)
  }

  function onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement
    const ours = context.roots.includes(form) || context.slots.some((slot) => isInForm(slot, form))
    if (releasing || !ours) return
    if (validation.status().submitting) return halt(event)
    const attempt = attemptBy(context, event.submitter ?? null, event)
    lastAttempt = (attempt.native ? sendNatively : sendToHandler)(attempt, event)
  }

  return {
    end,
    async submit(submitter) {
      const attempt = attemptBy(context, submitter)
      // The browser sends what is rendered, and rows may have changed in this tick.
      if (attempt.native && context.given.length) await rendered()
      if (validation.status().submitting) return false
      const form =
        (submitter && formOf(submitter)) ??
        context.roots.map((root) => 'localName' in root && formOf(root)).find(Boolean)
      if (!attempt.native || !form) return handle(attempt, begin(attempt))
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
