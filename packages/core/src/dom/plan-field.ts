import type { Shapes } from '../shapes/shape'
import { equal } from '../values/equal'
import { isBlank, isFile, toList } from '../values/kinds'
import { BOOLEAN, type ValueType } from '../values/value-types'
import { isBox, isOneChoice, isPicker, type Control, type Field } from './control'
import { isBare, planTick, tickFor } from './controls/box'
import { optionsOf, planSelection } from './controls/select'
import { writers } from './controls/table'
import { typeOf, typingOf } from './field-type'
import { readFieldValue } from './field-value'
import { choiceFinder, type Choice } from './match-choice'
import type { Plan } from './plan'

interface FieldWrite {
  field: Field
  plan: Plan
  typeOf: (control: Control) => ValueType | undefined
  refuse: () => void
  /** Whether the absence of a value may empty this control. */
  mayEmpty: (control: Control) => boolean
}

function choicesOf(control: Control, { typeOf, mayEmpty }: FieldWrite): Choice[] {
  // Where disabled controls are read, they have their turn in a list like any other.
  const disabled = control.kind === 'radio' ? control.disabled : !mayEmpty(control)
  if (control.kind === 'select') return optionsOf(control, typeOf(control), disabled)
  return [{ element: control.element, type: typeOf(control), disabled }]
}

function planControl(control: Control, value: unknown, write: FieldWrite): void {
  writers[control.kind]?.(control, value, write.typeOf(control), write.plan, write.refuse)
}

/** Radios or one checkbox. A hidden fallback is matched like a choice, but never written. */
function planChoice(value: unknown, write: FieldWrite): void {
  const { field, plan } = write
  const boxes = field.members.filter(isBox)
  const box = boxes[0] as Control
  const lone = boxes.length === 1 && (box.kind === 'checkbox' || isBare(box))
  const ordered = [...boxes, ...field.members.filter((control) => !isBox(control))]
  const find = choiceFinder(
    ordered.flatMap((control) => choicesOf(control, write)),
    field.name,
    plan.options,
  )
  // An API may send a list for a group that has only one box on this page.
  const [only = null, ...surplus] = lone && Array.isArray(value) ? (value as unknown[]) : [value]
  let chosen = (find(value) ?? (only === value ? undefined : find(only)))?.element
  if (surplus.length && !chosen) chosen = surplus.map((item) => find(item)).find(Boolean)?.element
  // `null` and `false` untick a box whose value merely spells them.
  if (lone && (only === null || only === false) && chosen?.value === '' && write.typeOf(box))
    chosen = undefined

  if (!chosen && !isBlank(only)) {
    const tick = lone ? tickFor(only, isBare(box) ? BOOLEAN : write.typeOf(box)) : undefined
    if (tick === undefined) {
      write.refuse()
      return
    }
    if (tick) chosen = box.element
  }
  const ticks = boxes.some((control) => control.element === chosen)
  for (const control of boxes) {
    // As with a click, the radio that loses its tick gets no event: `v-model` would take its value.
    planTick(control, control.element === chosen, plan, ticks && control.element !== chosen)
  }
}

/** Whether a list item can have come from this file input or `multiple` control, which add no blanks. */
function fitsAmong(control: Control, item: unknown): boolean {
  return item !== undefined && !isBlank(item) && isFile(item) === (control.kind === 'file')
}

/** Boxes and options take the values that they offer, and the other controls take the rest in turn. */
function planList(values: unknown[], write: FieldWrite): void {
  const { field, plan } = write
  let rows: Control[] = field.members
  if (rows.some(isPicker)) {
    // A hidden input beside pickers is a placeholder or a fixed value.
    const offers = (control: Control): boolean =>
      isPicker(control) || (control.type === 'hidden' && !!control.element.value)
    const choices: Choice[] = []
    // For each control that takes a leftover value, how many choices come before it.
    const stops: number[] = []
    for (const control of rows) {
      if (offers(control)) for (const choice of choicesOf(control, write)) choices.push(choice)
      else if (control.type !== 'hidden' && write.mayEmpty(control)) stops.push(choices.length)
    }
    let from = 0
    const find = choiceFinder(choices, field.name, plan.options)
    const chosen = new Set<Element>()
    values = values.filter((value) => {
      const choice = value === undefined ? undefined : find(value, from)
      if (choice) chosen.add(choice.element)
      else from = stops.shift() ?? from
      return !choice && value !== undefined
    })
    for (const control of rows.filter(isPicker)) {
      const wanted = chosen.has(control.element)
      if (control.kind === 'select') planSelection(control, chosen, plan)
      else if (wanted || write.mayEmpty(control)) planTick(control, wanted, plan)
    }
    rows = rows.filter(
      (control) => !isPicker(control) && control.type !== 'hidden' && write.mayEmpty(control),
    )
  }

  let next = 0
  // A disabled row has a place in the list only when a later row does.
  const singles = rows.filter((control) => !control.multiple && control.kind !== 'file')
  let unfilled = singles.map(write.mayEmpty).lastIndexOf(true) + 1
  for (const control of rows) {
    let value: unknown
    if (control.multiple || control.kind === 'file') {
      if (!write.mayEmpty(control) && rows.length > 1) continue
      const spare = values.slice(
        next,
        Math.max(next, Math.min(values.length - unfilled, control.multiple ? Infinity : next + 1)),
      )
      const other = rows.length > 1 ? spare.findIndex((item) => !fitsAmong(control, item)) : -1
      const taken = other < 0 ? spare : spare.slice(0, other)
      next += taken.length
      value = taken.length || write.mayEmpty(control) ? taken : undefined
    } else {
      value = next < values.length ? values[next] : write.mayEmpty(control) ? null : undefined
      next++
      unfilled = Math.max(unfilled - 1, 0)
    }
    if (value !== undefined) planControl(control, value, write)
  }
  if (values.slice(next).some((value) => value !== undefined && !isBlank(value))) write.refuse()
}

/** Plans to make a field read as `value`. Controls that read so already are left alone. */
export function planField(field: Field, value: unknown, shapes: Shapes, plan: Plan): void {
  const { members } = field
  const { options } = plan
  const first = members[0]
  const typing = typingOf(field, shapes, options)
  const refuse = (): void => void plan.refused.add(field)
  const holdsOwnList = !field.list && (first.kind === 'widget' || first.kind === 'custom')
  const simple = members.length === 1 && !isPicker(first) && (!typing.list || holdsOwnList)
  // Finding a choice takes longer than seeing that it is made already.
  if ((!simple || first.kind === 'select') && equal(readFieldValue(field, shapes, plan), value)) return
  if (simple) return writers[first.kind]?.(first, value, typeOf(first, typing, options), plan, refuse)

  const write: FieldWrite = {
    field,
    plan,
    refuse,
    typeOf: (control) => typeOf(control, typing, options),
    mayEmpty: (control) => !control.disabled || !!options.disabled,
  }
  if (!typing.list && isOneChoice(field)) planChoice(value, write)
  else planList(value === false ? [] : toList(value), write)
}
