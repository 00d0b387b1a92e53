import { builtin, formOf, windowOf } from '../builtin'
import type { Control } from './control'

// A custom element may give `setFormValue` a FormData, whose entries have names of their own. Each name gets an
// element that stands for it, so that it is a field like any other.

const standIns = new WeakMap<Element, Map<string, Element>>()

/** What each stand-in held at the last scan. */
export const entriesBehind = new WeakMap<Element, unknown>()

/** Whether only FormData can tell what an element holds. */
export function isOpaque(element: Element): boolean {
  return (
    !!(element.constructor as { formAssociated?: boolean }).formAssociated &&
    !('value' in element || 'checked' in element)
  )
}

/** What a form submits, or `undefined` during a `formdata` event, when no FormData can be built. */
export function formDataOf(form: HTMLFormElement): FormData | undefined {
  try {
    return new (windowOf(form).FormData)(form)
  } catch {
    return undefined
  }
}

/**
 * The controls that take the place of an opaque element, if it submits under other names than its own. FormData does not
 * say whose an entry is, so the first such element of a form gets all that no control accounts for.
 */
export function ownEntriesOf(element: Element): Control[] | undefined {
  const form = formOf(element)
  const body = form && formDataOf(form)
  const isSilent = (other: Element): boolean =>
    isOpaque(other) && !other.matches(':disabled') && !body!.has(other.getAttribute('name') ?? '')
  if (!body || !isSilent(element)) return undefined
  const controls = [...builtin(form, 'elements')]
  const taken = new Set(
    controls.flatMap((control) => [control.getAttribute('name'), control.getAttribute('dirname')]),
  )
  const names = [...new Set(body.keys())].filter((name) => !taken.has(name))
  if (!names.length) return undefined
  const known = standIns.get(form) ?? new Map<string, Element>()
  standIns.set(form, known)
  return (controls.find(isSilent) === element ? names : []).map((name) => {
    const standIn = known.get(name) ?? Object.assign(element.ownerDocument.createElement('span'), { form })
    const entries = body.getAll(name)
    known.set(name, standIn)
    entriesBehind.set(standIn, entries.length > 1 ? entries : entries[0])
    return { element: standIn, name, kind: 'custom', type: 'entry', dataType: null } as Control
  })
}
