import type { FormStore } from 'form-payload-kit'
import { follow } from './own-submit'

/** Makes the browser ask before unsaved edits are lost, until the returned function is called. */
export function guardLeave<T>(store: FormStore<T>): () => void {
  if (typeof window === 'undefined') return () => undefined
  const form = store as FormStore
  const ending = new AbortController()
  /** What a submit has saved, for an app that does not move the baseline. */
  let saved: unknown
  let sent: unknown

  function ask(event: Event): void {
    // A handler may itself go to another page.
    const { payload, submitting } = form.getState()
    if (!isSubmitting() && payload !== saved && !(submitting && payload === sent)) event.preventDefault()
  }

  // Some browsers do not keep a page for the Back button while it has this listener.
  const isSubmitting = follow(form, ending.signal, (state, before) => {
    if (state.submitting && !before.submitting) sent = state.payload
    if (state.succeeded && !before.succeeded) saved = sent
    if (state.dirty) addEventListener('beforeunload', ask, { signal: ending.signal })
    else removeEventListener('beforeunload', ask)
  })
  return () => ending.abort()
}
