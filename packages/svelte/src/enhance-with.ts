import type { FormStore } from 'form-payload-kit'
import { getOwn, handOverSubmit } from '../../core/src/binding'

// The parts of SvelteKit's types that we use, so that the package needs no SvelteKit.
interface Submission {
  formData: FormData
  submitter: HTMLElement | null
  controller: AbortController
}

interface Answer {
  result: { type: string; data?: unknown; error?: unknown }
  update: (options: { reset: boolean }) => Promise<void>
}

/**
 * A submit function for SvelteKit's `use:enhance`. It sends the validated payload, drives `submitting` and
 * shows a failure's `errors`. On success the sent payload becomes the baseline, unless `reset` is set.
 */
export function enhanceWith(
  form: Pick<FormStore, 'attach'>,
  options: { reset?: boolean } = {},
): (submission: Submission) => (answer: Answer) => Promise<void> {
  return ({ formData, submitter, controller }) => {
    const end = handOverSubmit(form, formData, submitter)
    // SvelteKit calls nothing for a request that was aborted.
    controller.signal.addEventListener('abort', () => end({ failed: true }))

    return async ({ result, update }) => {
      // Applying an error would put the error page in place of the user's input.
      if (result.type === 'error') return void end({ thrown: { error: result.error } })
      const failed = result.type === 'failure'
      // SvelteKit passes on any JSON, such as the `{ message }` of an error in a hook, or a proxy's answer.
      if (!failed && result.type !== 'success' && result.type !== 'redirect')
        return void end({ thrown: { error: result } })
      const errors = failed ? getOwn(result.data, 'errors') : undefined
      const isCurrent = end({ failed, errors }, options.reset)
      // An earlier record's save must not redirect, but what it changed has to be loaded again.
      if (isCurrent || result.type === 'success') await update({ reset: false })
    }
  }
}
