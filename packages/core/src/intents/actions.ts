import { badValue } from './markup'
import type { IntentAction, IntentOptions, IntentResult } from './types'

export function dispatch(element: Element, type: string, detail: unknown): void {
  const view = element.ownerDocument.defaultView ?? globalThis
  element.dispatchEvent(new view.CustomEvent(type, { detail, bubbles: true, composed: true }))
}

function textIn(body: unknown, what: string): string {
  if (typeof body === 'string' && body.trim()) return body.trim()
  throw badValue(`The response should be ${what}. Send it as text.`)
}

function place(where?: InsertPosition): IntentAction {
  return ({ body, target }) => {
    if (body === null) return
    if (typeof body !== 'string') throw badValue('The response should be markup. Send it as text/html.')
    if (where) target.insertAdjacentHTML(where, body)
    else target.outerHTML = body
  }
}

function redirect({ body, control, response }: IntentResult): void {
  if (body === null) return
  const { location } = control.ownerDocument
  const url = new URL(response.redirected ? response.url : textIn(body, 'a URL'), location.href)
  // A blob: URL has the page's origin, and a script URL shares the opaque one of a sandbox or a file.
  if (url.origin !== location.origin || !/^https?:$/.test(url.protocol))
    throw badValue(`The redirect to ${url.href} was refused. Redirect within ${location.origin}.`)
  location.assign(url)
}

function trigger({ body, target, context }: IntentResult): void {
  if (body === null) return
  const { type = body, detail = context } = body as { type?: unknown; detail?: unknown }
  dispatch(target, textIn(type, "an event's name"), detail)
}

function builtIn(): [names: string, action: IntentAction][] {
  return [
    ['append', place('beforeend')],
    ['prepend', place('afterbegin')],
    ['replace refresh', place()],
    ['remove delete', ({ target }) => target.remove()],
    ['before prefix', place('beforebegin')],
    ['after affix', place('afterend')],
    ['redirect', redirect],
    ['trigger', trigger],
  ]
}

export function findAction(name: string, { actions = {} }: IntentOptions): IntentAction {
  const wanted = name.toLowerCase()
  const found =
    Object.entries(actions).find(([own]) => own.toLowerCase() === wanted) ??
    builtIn().find(([names]) => names.split(' ').includes(wanted))
  if (found) return found[1]
  throw badValue(`"${name}" in data-intent is not a response action. Mend it, or add it to actions.`)
}
