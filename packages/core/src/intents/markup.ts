import { FormPayloadError } from 'form-payload-kit'
import { findAll, type Root } from './roots'
import type { IntentOptions } from './types'

export function badValue(message: string): FormPayloadError {
  return new FormPayloadError('bad-value', message)
}

export function readJson(control: Element, attribute: string): unknown {
  const text = control.getAttribute(attribute)
  try {
    return text ? JSON.parse(text) : {}
  } catch {
    throw badValue(`${attribute} is not JSON: ${text}. Put its keys and strings in double quotes.`)
  }
}

export function readRole(control: Element): string {
  const role = control.getAttribute('data-role')?.toLowerCase() || 'service'
  if (/^(service|autoform|event)$/.test(role)) return role
  throw badValue(`data-role is "${role}". Use service, autoform or event.`)
}

export function readIntent(control: Element): [action: string, command: unknown] {
  const intent = readJson(control, 'data-intent')
  const entries = typeof intent === 'object' && !Array.isArray(intent) ? Object.entries(intent ?? {}) : []
  if (entries.length === 1) return entries[0]!
  throw badValue('data-intent needs exactly one response action, as in {"replace": "save"}.')
}

/** A selector is tried in the root first, so that copies of one widget each find their own part. */
export function findTarget(
  root: Root,
  control: Element,
  context: unknown,
  { targets = {} }: IntentOptions,
): Element {
  const name = (context as { _response_target?: string } | null)?._response_target
  if (name == null) return control
  const named = Object.hasOwn(targets, name) ? targets[name] : name
  let target = typeof named === 'function' ? named(control) : named
  try {
    if (typeof target === 'string')
      target = findAll(root, target)[0] ?? (root.getRootNode() as Root).querySelector(target)
  } catch {
    // Not a selector, which is reported below.
  }
  if (target && typeof target === 'object') return target
  throw badValue(`_response_target "${name}" finds no element. Use a selector, or a name in targets.`)
}
