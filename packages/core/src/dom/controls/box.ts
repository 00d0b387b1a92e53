import { BOOLEAN, parseBoolean, STRING, type ValueType } from '../../values/value-types'
import { carriedBy } from '../associations'
import type { Control } from '../scan/control'
import { assign, type Plan } from '../write/plan'
import { convert, type Reader } from '../read/reading'

/** A checkbox or radio that says nothing but yes or no. */
export function isBare({ element }: Control): boolean {
  // A custom element may have its value in the property alone, or have none.
  const value = element.value as unknown
  return (
    (value === 'on' || (!value && value !== 0)) &&
    !element.hasAttribute('value') &&
    carriedBy(element) === undefined
  )
}

/** What a checkbox or radio gives when it is ticked. */
export const readTicked: Reader = (control, type, reading) => {
  const carried = carriedBy(control.element)
  if (carried !== undefined) return carried
  const value = control.element.value as unknown
  if (type === BOOLEAN && control.kind === 'checkbox') return parseBoolean(String(value)) ?? true
  if (!type && control.kind === 'checkbox' && isBare(control)) return true
  return typeof value === 'string' ? convert(value, type ?? STRING, control, reading) : (value ?? true)
}

/** A checkbox or radio on its own. */
export const readBox: Reader = (control, type, reading) => {
  const { checked } = control.element
  if (type ? type === BOOLEAN && isBare(control) : isBare(control)) return checked
  if (checked) return readTicked(control, type, reading)
  return type === BOOLEAN && control.kind === 'checkbox' ? false : null
}

export function planTick({ element }: Control, checked: boolean, plan: Plan, silent?: boolean): void {
  if (element.checked === checked) return
  plan.steps.push(() => {
    assign(element, 'checked', checked)
    if (!silent) plan.changed.add(element)
  })
}

/** Whether a value that is not the box's own means ticked, or `undefined` when it means neither. */
export function tickFor(value: unknown, type: ValueType | undefined): boolean | undefined {
  if (value === null || value === '') return false
  if (typeof value === 'boolean') return value
  const spelled =
    typeof value === 'string' || typeof value === 'number' ? parseBoolean(String(value)) : undefined
  return spelled && type && type !== BOOLEAN ? undefined : spelled
}
