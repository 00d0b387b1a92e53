import { equal } from '../../values/equal'
import { formatText } from '../../values/format-text'
import { CHOICE, type ValueType } from '../../values/value-types'
import { getValue } from '../associations'
import { builtin, formOf } from '../builtin'
import type { Control } from '../scan/control'
import { entriesBehind, formDataOf } from '../scan/own-entries'
import type { Writer } from '../write/plan'
import { convert, type Reader, type Reading } from '../read/reading'
import { planAssociation } from './text'

/** How many entries an element adds to FormData. A custom element is taken to add one. */
export function entryCount(element: Element): number {
  if (element.matches(':disabled,fieldset,output,object,button')) return 0
  if (element.localName === 'select') return element.querySelectorAll(':checked:enabled').length
  if (element.localName !== 'input') return 1
  const { type, checked, files } = element as HTMLInputElement
  if (type === 'checkbox' || type === 'radio') return +checked
  return /^(submit|reset|button)$/.test(type) ? 0 : Math.max(files?.length ?? 0, 1)
}

/** What an element gave to `setFormValue`, which only FormData can tell. */
function submittedBy({ element }: Control, reading: Reading): unknown {
  const form = formOf(element)
  if (!form || entriesBehind.has(element)) return entriesBehind.get(element)
  const submitted = (reading.submitted ??= new Map<HTMLFormElement, FormData | undefined>())
  if (!submitted.has(form)) submitted.set(form, formDataOf(form))
  const name = element.getAttribute('name') ?? ''
  const entries = submitted.get(form)?.getAll(name) ?? []
  const namesakes = [...builtin(form, 'elements')].filter((other) => other.getAttribute('name') === name)
  const owners = namesakes.flatMap((other) => Array<Element>(entryCount(other)).fill(other))
  if (owners.length > 1 || owners[0] !== element) return entries[owners.indexOf(element)]
  return entries.length > 1 ? entries : entries[0]
}

/** Converts the text in a value that script made, and leaves the rest of it alone. */
function adopt(value: unknown, type: ValueType | undefined, control: Control, reading: Reading): unknown {
  if (!type) return value ?? null
  const one = (item: unknown): unknown =>
    typeof item === 'string' ? convert(item, type, control, reading) : item
  return Array.isArray(value) ? value.map(one) : (one(value) ?? null)
}

export const readCustom: Reader = (control, type, reading) => {
  const associated = getValue(control.element)
  if (associated !== undefined) return associated
  const value =
    'value' in control.element ? (control.element.value as unknown) : submittedBy(control, reading)
  return adopt(value, type ?? (typeof value === 'string' ? CHOICE : undefined), control, reading)
}

export const writeCustom: Writer = (control, value, type, plan, refuse) => {
  const element = control.element as Element & { value?: unknown }
  if (equal(readCustom(control, type, plan), value)) return
  if (getValue(element) !== undefined) planAssociation(element, value, plan)
  else if (!('value' in element)) refuse()
  else {
    // An element that holds a string or a list goes on holding one.
    const text = typeof element.value === 'string' ? formatText(value, type, control.name) : undefined
    const next = text ?? value ?? (Array.isArray(element.value) ? [] : null)
    if (equal(next, element.value)) return
    plan.steps.push(() => {
      element.value = next
      plan.changed.add(element)
    })
  }
}

export const readWidget: Reader = (control, type, reading) =>
  adopt(control.adapter?.read(control.element), type, control, reading)

export const writeWidget: Writer = (control, value, type, plan, refuse) => {
  const { adapter, element, name } = control
  const before = readWidget(control, type, plan)
  if (equal(before, value)) return
  const format = (item: unknown): unknown =>
    type?.format && item !== null ? formatText(item, type, name) : item
  const next = control.multiple && Array.isArray(value) ? value.map(format) : format(value)
  plan.steps.push(() => {
    if (adapter?.write(element, next) === false) refuse()
    if (!equal(before, readWidget(control, type, plan))) plan.changed.add(element)
  })
}
