import { FormPayloadError } from 'form-payload-kit'
import { dispatch, findAction } from './actions'
import { delegate } from './delegate'
import { findTarget, readIntent, readJson, readRole } from './markup'
import { gatherForms, post, readBody } from './request'
import type { Root } from './roots'
import type { IntentOptions } from './types'

const running = new WeakSet<Element>()

function markBusy(control: Element): () => void {
  const before = control.getAttribute('aria-busy')
  control.setAttribute('aria-busy', 'true')
  return () =>
    before === null ? control.removeAttribute('aria-busy') : control.setAttribute('aria-busy', before)
}

/**
 * Sends the requests that `data-intent` attributes in a root declare, and puts the responses on the page.
 * Returns how to stop, after which a response that is still on its way is dropped.
 */
export function listenForIntents(root: Root, options: IntentOptions = {}): () => void {
  if (!(root as Root | null)?.nodeType)
    throw new FormPayloadError(
      'bad-source',
      'listenForIntents needs an element or a document. Is it mounted?',
    )
  const page = root.ownerDocument ?? root
  // Resolved now, so that a `<base>` in later markup cannot move it.
  const endpoint = new URL(options.endpoint ?? page.URL, page.baseURI)
  const { onError = console.error } = options
  let stopped = false

  async function run(control: Element, event: Event): Promise<void> {
    let response: Response | undefined
    let release: (() => void) | undefined
    running.add(control)
    try {
      const role = readRole(control)
      const context = readJson(control, 'data-context')
      const announce = (): void => {
        const type = control.getAttribute('data-action')
        if (type) dispatch(control, type, context)
      }
      if (role === 'event') return announce()

      // Mistakes in the markup come out before the server has acted.
      const [name, command] = readIntent(control)
      const action = findAction(name, options)
      findTarget(root, control, context, options)
      announce()
      const forms = role === 'autoform' ? gatherForms(root, event) : {}
      release = markBusy(control)
      response = await post(endpoint, { command, context, forms }, options)
      if (!response.ok)
        throw new FormPayloadError('bad-request', `${endpoint.href} answered with status ${response.status}.`)
      const body = await readBody(response)
      if (stopped) return
      // Found again, since another response may have replaced it meanwhile.
      const target = findTarget(root, control, context, options)
      await action({ body, target, control, command, context, response })
    } catch (error) {
      onError(error, { control, response })
    } finally {
      release?.()
      running.delete(control)
    }
  }

  const stop = delegate(root, (control, event) => {
    if (!running.has(control)) void run(control, event)
  })
  return () => {
    stopped = true
    stop()
  }
}
