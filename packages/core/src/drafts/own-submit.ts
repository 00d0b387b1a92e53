import type { FormState, FormStore } from 'form-payload-kit'

/**
 * Calls the listener with each state and the one before. Gives a function that says whether the browser is leaving
 * with the form's own native submit, of which no answer comes. All ends when `signal` is aborted.
 */
export function follow(
  form: FormStore,
  signal: AbortSignal,
  listener: (state: FormState, before: FormState) => void,
): () => boolean {
  let last = form.getState()
  /** The payload of an attempt that was left to the browser. */
  let released: unknown
  let submit: Event | undefined
  addEventListener(
    'submit',
    (event) => {
      if (event.target !== submit?.target) released = undefined
      submit = event
    },
    { signal, capture: true },
  )
  signal.onabort = form.subscribe((state) => {
    const before = last
    last = state
    if (
      state.submitCount &&
      !state.submitting &&
      (before.submitting || state.submitCount > before.submitCount)
    )
      // `submit()` may have called a handler with no event.
      released =
        (submit?.eventPhase || !(state.succeeded || state.submitError || state.issues.length)) &&
        state.payload
    listener(state, before)
  })
  return () => released === last.payload && !submit?.defaultPrevented
}
