import { readForm, toFormData } from 'form-payload-kit'
import { findAll, owns, type Root } from './roots'
import type { IntentOptions } from './types'

/** The payloads of the root's own forms. Forms that share a key merge, and one without a key stays out. */
export function gatherForms(root: Root, event: Event): Record<string, unknown> {
  const groups = new Map<string, Element[]>()
  for (const form of findAll(root, 'form')) {
    const key = form.getAttribute('data-action') || form.getAttribute('name')
    if (key && owns(root, form)) groups.set(key, [...(groups.get(key) ?? []), form])
  }
  const submitter =
    event.type === 'click'
      ? (event.target as Element).closest('button,input')
      : (event as SubmitEvent).submitter
  return Object.fromEntries([...groups].map(([key, forms]) => [key, readForm(forms, { submitter })]))
}

export function post(url: URL, message: object, options: IntentOptions): Promise<Response> {
  const { headers: given, fetch: send = fetch } = options
  const headers = new Headers(typeof given === 'function' ? given() : given)
  let multipart = false
  const json = JSON.stringify(message, (_, value: unknown) => {
    // Not `instanceof`, since the form may be in an iframe.
    multipart ||= Object.prototype.toString.call(value) === '[object File]'
    return value
  })
  // Only fetch knows the multipart boundary.
  if (multipart) headers.delete('content-type')
  else if (!headers.has('content-type')) headers.set('content-type', 'application/json')
  return send(url.href, {
    method: 'POST',
    headers,
    body: multipart ? toFormData(message) : json,
    // An HTTP redirect must not carry the forms to another origin, nor bring markup back from one.
    ...(url.origin === globalThis.origin ? { mode: 'same-origin' } : { redirect: 'error' }),
  })
}

export async function readBody(response: Response): Promise<unknown> {
  if (response.status === 204) return null
  const json = /^[^;]*[/+]json\s*(;|$)/i.test(response.headers.get('content-type') ?? '')
  const text = await response.text()
  return json ? JSON.parse(text || 'null') : text
}
