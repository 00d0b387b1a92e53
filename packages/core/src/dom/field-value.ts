import type { Shapes } from '../shapes/shape'
import { toList } from '../values/kinds'
import { BOOLEAN, parseBoolean } from '../values/value-types'
import { getValue } from './associations'
import type { Control, Field } from './control'
import { isBare, readTicked } from './controls/box'
import { readers } from './controls/table'
import { isForcedList, typesOf } from './field-type'
import type { Reading } from './reading'

export function isBox({ kind }: Control): boolean {
  return kind === 'checkbox' || kind === 'radio'
}

/** A control that adds to a list the values that are picked in it. */
export function isPicker(control: Control): boolean {
  return isBox(control) || (control.kind === 'select' && control.multiple)
}

/** Radios, or one checkbox, with at most one hidden input to fall back on: several controls, one value. */
export function isOneChoice({ members }: Field): boolean {
  const boxes = members.filter((control) => control.type !== 'hidden')
  if (!boxes.length || members.length - boxes.length > 1) return false
  return boxes.every(({ kind }) => kind === 'radio') || (boxes.length === 1 && boxes[0]?.kind === 'checkbox')
}

function isBlankHidden({ element, type }: Control): boolean {
  return type === 'hidden' && !element.value && getValue(element) === undefined
}

/** The value of a field, or `undefined` when all its controls are disabled. */
export function readFieldValue(field: Field, shapes: Shapes, reading: Reading): unknown {
  const { members } = field
  const { options } = reading
  const typeOf = typesOf(field, shapes, options)
  const read = (control: Control): unknown => readers[control.kind](control, typeOf(control), reading)
  const counts = (control: Control): boolean => !control.disabled || !!options.disabled
  if (!members.some(counts)) return undefined

  const forced = isForcedList(field, shapes, options)
  const [first] = members
  if (members.length === 1 && !forced) return read(first)
  if (members.length === 1 && !field.list && !isBox(first)) return toList(read(first))

  if (!forced && isOneChoice(field)) {
    const boxes = members.filter(isBox)
    const box = boxes[0] as Control
    const ticked = boxes.find((control) => control.element.checked && counts(control))
    if (ticked) return boxes.length > 1 ? readTicked(ticked, typeOf(ticked), reading) : read(ticked)
    const fallback = members.find((control) => !isBox(control) && counts(control))
    const yesOrNo = box.kind === 'checkbox' && (typeOf(box) ?? (isBare(box) && BOOLEAN)) === BOOLEAN
    if (!fallback || isBlankHidden(fallback))
      return yesOrNo ? false : fallback && box.kind === 'checkbox' ? read(fallback) : null
    return (yesOrNo ? parseBoolean(fallback.element.value) : undefined) ?? read(fallback)
  }

  const picks = members.some(isPicker)
  const values: unknown[] = []
  for (const control of members) {
    const flat = control.multiple || control.kind === 'file'
    if (!counts(control)) {
      // A disabled row keeps its place, so that writing the list back cannot shift the others.
      if (!flat && !picks) values.push(undefined)
    } else if (isBox(control)) {
      if (control.element.checked) values.push(readTicked(control, typeOf(control), reading))
    } else if (flat) for (const value of toList(read(control))) values.push(value)
    else if (!picks || !isBlankHidden(control)) values.push(read(control))
  }
  while (values.length && values.at(-1) === undefined) values.pop()
  return values
}
