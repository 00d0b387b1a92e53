import { builtin, formAround, formOf } from '../../dom/builtin'
import type { Root } from '../../dom/scan/source'
import { isThenable } from '../../validation/issue'
import { afterNextRender } from '../batch'
import type { Outcome } from '../checks/checks'
import { Listeners } from '../../dom/listeners'
import type { Page } from '../page/page'
import type { FormStore, StoreOptions } from '../types'
import { type Attempt, type Checked, type Submission } from './submission'

/** Starts attempts, from a form's submit event or from `submit()`, and lets the native ones through. */
interface SubmitEvents {
  submit(submitter: HTMLElement | null): Promise<boolean>
  /** Takes over a root's submit events, until the returned function is called. */
  listen(root: Root): () => void
}

function halt(event: Event): void {
  event.preventDefault()
  // SvelteKit's `use:enhance` does not look at `defaultPrevented`.
  event.stopImmediatePropagation()
}

function isDialog(method: string | null | undefined): boolean {
  return method?.toLowerCase() === 'dialog'
}

export function createSubmitEvents(
  page: Page,
  submission: Submission,
  options: StoreOptions,
  store: () => FormStore,
): SubmitEvents {
  const { payload } = page.model
  let lastAttempt: boolean | Promise<boolean> = false
  let releasing = false

  function attemptBy(submitter: HTMLElement | null, event?: SubmitEvent): Attempt & { cancels: boolean } {
    const skips = !!submitter?.hasAttribute('formnovalidate')
    const name = skips && options.onSubmitDraft ? 'onSubmitDraft' : 'onSubmit'
    const form = (event?.target ?? (submitter && formOf(submitter))) as HTMLFormElement | null
    const method = submitter?.getAttribute('formmethod')
    // A button that only closes its dialog is the browser's to act on. In a `<form method="dialog">`, that is Cancel.
    const closes =
      isDialog(method) ||
      (skips && name === 'onSubmit' && !method && isDialog(form && builtin(form, 'getAttribute')('method')))
    const call = (data: unknown, payload: unknown): unknown =>
      options[name]!(data as never, { event, submitter, form: store(), payload: payload as never })
    const handler = options[name] && !closes ? call : undefined
    // `onSubmit` only ever gets valid data.
    const unchecked = skips && !(handler && name === 'onSubmit')
    return { submitter, handler, unchecked, saves: !unchecked && !closes, cancels: closes && skips }
  }

  /** Submits again, past our own listener, once a slow check or a render has ended. */
  async function resubmit(outcome: Checked, form: HTMLFormElement, attempt: Attempt): Promise<boolean> {
    const { submitter } = attempt
    if (!(await outcome).ok) return false
    const { version } = payload
    // A form ignores `requestSubmit` until its submit event is wholly over.
    await new Promise((resolve) => setTimeout(resolve))
    if (!submission.submitting) return false
    submission.release(attempt)
    // The browser would leave out the controls that the app disables while `submitting`.
    await afterNextRender()
    // A reset clears the count.
    if (!page.roots.length || !submission.count) return false
    // An edit since the check has to be checked in its turn.
    releasing = payload.version === version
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
    const outcome = submission.begin(attempt, (checked) => {
      if (isThenable(checked) || !checked.ok || !page.fields.all.every((field) => field.isInPlace))
        halt(event)
      else submission.release(attempt)
    })
    return submission.submitting
      ? resubmit(outcome, event.target as HTMLFormElement, attempt)
      : (outcome as Outcome).ok
  }

  function sendToHandler(attempt: Attempt, event: SubmitEvent): Promise<boolean> {
    event.preventDefault()
    const outcome = submission.begin(attempt, (checked) => {
      if (!isThenable(checked) && !checked.ok) halt(event)
    })
    return submission.handle(attempt, outcome)
  }

  function onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement
    const ours = page.roots.includes(form) || page.fields.all.some((field) => field.isIn(form))
    if (releasing || !ours) return
    const attempt = attemptBy(event.submitter ?? null, event)
    if (attempt.cancels) return submission.cancel()
    if (submission.submitting) return halt(event)
    lastAttempt = (attempt.handler ? sendToHandler : sendNatively)(attempt, event)
  }

  return {
    async submit(submitter) {
      const attempt = attemptBy(submitter)
      // The browser sends what is rendered, and rows may have changed in this tick.
      if (!attempt.handler && page.justSet.length) await afterNextRender()
      if (submission.submitting && !attempt.cancels) return false
      const form = (submitter && formOf(submitter)) ?? page.roots.map(formAround).find(Boolean)
      if (attempt.handler || !form) return submission.handle(attempt, submission.begin(attempt))
      lastAttempt = false
      builtin(form, 'requestSubmit')(submitter ?? undefined)
      return lastAttempt
    },
    listen(root) {
      const listeners = new Listeners()
      listeners.on(formAround(root) ?? root, 'submit', onSubmit, true)
      return () => listeners.stop()
    },
  }
}
