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
  let passed = false
  let submit: Event | undefined
  addEventListener('submit', (event) => (submit = event), { signal, capture: true })
  signal.onabort = form.subscribe((state) => {
    const before = last
    last = state
    passed =
      (before.submitting || state.submitCount > before.submitCount) &&
      !state.submitting &&
      !state.issues.length
    listener(state, before)
  })
  return () => passed && !submit?.defaultPrevented
}
