import { isBlank, isFile } from '../../values/kinds'
import { isPicker, type Control } from '../scan/control'
import { planTick } from '../controls/box'
import { planSelection } from '../controls/select'
import { writers } from '../controls/table'
import { choicesOf, type FieldWrite } from './field-write'
import { choiceFinder, type Choice } from './match-choice'

/** Lets boxes and options take the values that they offer, and returns the rest. */
function planPicks(values: unknown[], others: Set<Control>, write: FieldWrite): unknown[] {
  const { field, plan } = write
  const choices: Choice[] = []
  // For each control that takes a leftover value, how many choices come before it.
  const stops: number[] = []
  for (const control of field.members) {
    if (others.has(control)) stops.push(choices.length)
    // A hidden input beside pickers is a placeholder or a fixed value.
    else if (isPicker(control) || (control.type === 'hidden' && control.element.value)) {
      for (const choice of choicesOf(control, write)) choices.push(choice)
    }
  }
  let from = 0
  const find = choiceFinder(choices, field.name, plan.options)
  const chosen = new Set<Element>()
  const rest = values.filter((value) => {
    const choice = value === undefined ? undefined : find(value, from)
    if (choice) chosen.add(choice.element)
    else from = stops.shift() ?? from
    return !choice && value !== undefined
  })
  for (const control of field.members.filter(isPicker)) {
    const wanted = chosen.has(control.element)
    if (control.kind === 'select') planSelection(control, chosen, plan)
    else if (wanted || write.mayEmpty(control)) planTick(control, wanted, plan)
  }
  return rest
}

/** Whether a list item can have come from this file input or `multiple` control, which add no blanks. */
function fitsAmong(control: Control, item: unknown): boolean {
  return item !== undefined && !isBlank(item) && isFile(item) === (control.kind === 'file')
}

/** Deals the values out to the controls in turn. */
function planRows(values: unknown[], rows: Control[], write: FieldWrite): void {
  let next = 0
  // A disabled row has a place in the list only when a later row does.
  const singles = rows.filter((control) => !control.multiple && control.kind !== 'file')
  let unfilled = singles.map(write.mayEmpty).lastIndexOf(true) + 1
  for (const control of rows) {
    let value: unknown
    if (control.multiple || control.kind === 'file') {
      if (!write.mayEmpty(control) && rows.length > 1) continue
      const end = Math.min(values.length - unfilled, control.multiple ? Infinity : next + 1)
      const spare = values.slice(next, Math.max(next, end))
      const other = rows.length > 1 ? spare.findIndex((item) => !fitsAmong(control, item)) : -1
      const taken = other < 0 ? spare : spare.slice(0, other)
      next += taken.length
      value = taken.length || write.mayEmpty(control) ? taken : undefined
    } else {
      if (next < values.length) value = values[next]
      else if (write.mayEmpty(control)) value = null
      next++
      unfilled = Math.max(unfilled - 1, 0)
    }
    if (value !== undefined)
      writers[control.kind]?.(control, value, write.typeOf(control), write.plan, write.refuse)
  }
  if (values.slice(next).some((value) => value !== undefined && !isBlank(value))) write.refuse()
}

export function planList(values: unknown[], write: FieldWrite): void {
  const { members } = write.field
  if (!members.some(isPicker)) return planRows(values, members, write)
  const others = members.filter(
    (control) => !isPicker(control) && control.type !== 'hidden' && write.mayEmpty(control),
  )
  planRows(planPicks(values, new Set(others), write), others, write)
}
