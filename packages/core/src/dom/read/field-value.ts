import type { Shapes } from '../../shapes/shape'
import { toList } from '../../values/kinds'
import { BOOLEAN, parseBoolean } from '../../values/value-types'
import { getValue } from '../associations'
import { isBox, isOneChoice, isPicker, type Control, type Field } from '../scan/control'
import { isBare, readTicked } from '../controls/box'
import { readers } from '../controls/table'
import { typeOf, typingOf, type Typing } from './field-type'
import type { Reading } from './reading'

function isBlankHidden({ element, type }: Control): boolean {
  return type === 'hidden' && !element.value && getValue(element) === undefined
}

function counts(control: Control, { options }: Reading): boolean {
  return !control.disabled || !!options.disabled
}

function read(control: Control, typing: Typing, reading: Reading, reader = readers[control.kind]): unknown {
  return reader(control, typeOf(control, typing, reading.options), reading)
}

/** Radios, or a checkbox with its hidden fallback. */
function readChoice({ members }: Field, typing: Typing, reading: Reading): unknown {
  const hidden = members.find((control) => !isBox(control))
  for (const control of members) {
    if (control === hidden || !control.element.checked || !counts(control, reading)) continue
    return members.length > (hidden ? 2 : 1)
      ? read(control, typing, reading, readTicked)
      : read(control, typing, reading)
  }
  const box = members.find(isBox)!
  const fallback = hidden && counts(hidden, reading) && hidden
  const type = typeOf(box, typing, reading.options)
  const yesOrNo = box.kind === 'checkbox' && (type ? type === BOOLEAN : isBare(box))
  if (fallback && !isBlankHidden(fallback)) {
    return (yesOrNo ? parseBoolean(fallback.element.value) : undefined) ?? read(fallback, typing, reading)
  }
  if (yesOrNo) return false
  return fallback && box.kind === 'checkbox' ? read(fallback, typing, reading) : null
}

function readList({ members }: Field, typing: Typing, reading: Reading): unknown[] {
  const picks = members.some(isPicker)
  const values: unknown[] = []
  for (const control of members) {
    const flat = control.multiple || control.kind === 'file'
    if (!counts(control, reading)) {
      // A disabled row keeps its place, so that writing the list back cannot shift the others.
      if (!flat && !picks) values.push(undefined)
    } else if (isBox(control)) {
      if (control.element.checked) values.push(read(control, typing, reading, readTicked))
    } else if (flat) for (const value of toList(read(control, typing, reading))) values.push(value)
    else if (!picks || !isBlankHidden(control)) values.push(read(control, typing, reading))
  }
  while (values.length && values.at(-1) === undefined) values.pop()
  return values
}

/** The value of a field, or `undefined` when all its controls are disabled. */
export function readFieldValue(field: Field, shapes: Shapes, reading: Reading): unknown {
  const { members } = field
  const first = members[0]
  if (first.disabled && !members.some((control) => counts(control, reading))) return undefined
  const typing = typingOf(field, shapes, reading.options)
  // Several elements may stand for one widget, as the radios of a kit do.
  const isOne = members.length === 1 || first.kind === 'marker'
  if (isOne && !typing.list) return read(first, typing, reading)
  if (isOne && !field.list && !isBox(first)) return toList(read(first, typing, reading))
  return (!typing.list && isOneChoice(field) ? readChoice : readList)(field, typing, reading)
}
