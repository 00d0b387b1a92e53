import { builtin, isForm } from '../../dom/builtin'
import { isOneChoice, isPicker } from '../../dom/scan/control'
import type { Path } from '../../paths/parse-name'
import type { Finding } from '../../validation/issue'
import type { Context } from '../context'
import type { Slot } from '../slot'

/** A finding, with the control that it is about where that is known. */
export type Located = Finding & { element?: HTMLElement }

/** Whether each control of a field is one row of its list. */
export function hasControlPerRow({ field, value }: Slot): boolean {
  return (
    Array.isArray(value) &&
    !isOneChoice(field) &&
    !field.members.some((control) => isPicker(control) || control.multiple || control.kind === 'file')
  )
}

function complaintOf(element: Element): string | undefined {
  const control = element as Partial<HTMLInputElement>
  const { validity } = control
  // A custom element may keep its validity to itself, but it cannot hide from the selector.
  const invalid = validity
    ? !validity.valid && control.willValidate
    : element.localName.includes('-') && element.matches(':invalid')
  return invalid ? control.validationMessage || 'Enter a valid value.' : undefined
}

/** What the browser objects to, and the text that no type could read. `ours` has a message of our own on it. */
export function checkControls(context: Context, ours: Element | undefined): Located[] {
  const findings: Located[] = []
  const add = (element: Element, path: Path): unknown => {
    const message = element !== ours && complaintOf(element)
    return message && findings.push({ path, message, source: 'native', element: element as HTMLElement })
  }
  for (const slot of context.slots) {
    const { path, field, seen } = slot
    if (!path) continue
    if (hasControlPerRow(slot)) field.members.forEach(({ element }, index) => add(element, [...path, index]))
    else field.members.some(({ element }) => add(element, path))
    const element = seen.problem && field.members.find((control) => !control.disabled)?.element
    if (element) findings.push({ path, message: seen.problem!.message, source: 'value', element })
  }
  // We switch the browser's own check off, so controls outside the payload are ours to check as well.
  for (const form of context.roots.filter(isForm)) {
    for (const element of builtin(form, 'elements')) if (!context.byElement.has(element)) add(element, [])
  }
  return findings
}
