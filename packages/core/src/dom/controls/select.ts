import { toList } from '../../values/kinds'
import { CHOICE, type ValueType } from '../../values/value-types'
import { carriedBy } from '../associations'
import type { Control } from '../scan/control'
import { choiceFinder, type Choice } from '../write/match-choice'
import type { Plan, Writer } from '../write/plan'
import { convert, type Reader } from '../read/reading'

function isDisabled(option: HTMLOptionElement, select: Element): boolean {
  return option.disabled || (option.parentNode !== select && !!option.closest('optgroup')?.disabled)
}

function selectOf(control: Control): HTMLSelectElement {
  return control.element as unknown as HTMLSelectElement
}

export const readSelect: Reader = (control, type, reading) => {
  const select = selectOf(control)
  const valueOf = (option: HTMLOptionElement): unknown => {
    const carried = carriedBy(option)
    return carried === undefined ? convert(option.value, type ?? CHOICE, control, reading) : carried
  }
  if (!control.multiple) {
    const option = select.item(select.selectedIndex)
    return option && !isDisabled(option, select) ? valueOf(option) : null
  }
  const values: unknown[] = []
  // Not selectedOptions, which jsdom leaves stale after a reset.
  for (const option of select.options) {
    if (!option.selected || isDisabled(option, control.element)) continue
    const value = valueOf(option)
    if (value !== null || carriedBy(option) === null) values.push(value)
  }
  return values
}

export function optionsOf(control: Control, type: ValueType | undefined, disabled = false): Choice[] {
  return Array.from(selectOf(control).options, (element) => ({
    element,
    type,
    disabled: disabled || isDisabled(element, control.element),
  }))
}

/** Selects just the `chosen` options of a multi-select. */
export function planSelection(control: Control, chosen: Set<Element>, plan: Plan): void {
  for (const option of selectOf(control).options) {
    const wanted = chosen.has(option)
    if (option.selected === wanted) continue
    if (!wanted && !plan.options.disabled && (control.disabled || isDisabled(option, control.element)))
      continue
    plan.steps.push(() => {
      option.selected = wanted
      plan.changed.add(control.element)
    })
  }
}

/** Where `<option disabled selected>Choose</option>` is, or -1, which shows no option at all. */
function placeholderIndex(select: HTMLSelectElement): number {
  return Array.from(select.options).findIndex(
    (option) => option.defaultSelected && isDisabled(option, select),
  )
}

/** A single select. A multi-select is written with the rest of its list. */
export const writeSelect: Writer = (control, value, type, plan, refuse) => {
  const select = selectOf(control)
  const option = choiceFinder(optionsOf(control, type), control.name, plan.options)(value)?.element
  if (!option && toList(value).length) {
    refuse()
    return
  }
  const index = option ? (option as HTMLOptionElement).index : placeholderIndex(select)
  if (index === select.selectedIndex || (value === null && readSelect(control, type, plan) === null)) return
  plan.steps.push(() => {
    select.selectedIndex = index
    plan.changed.add(select)
  })
}
