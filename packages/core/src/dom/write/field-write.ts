import type { ValueType } from '../../values/value-types'
import type { Control, Field } from '../scan/control'
import { optionsOf } from '../controls/select'
import type { Choice } from './match-choice'
import type { Plan } from './plan'

/** A write to a field that has several controls, or choices. */
export interface FieldWrite {
  field: Field
  plan: Plan
  typeOf: (control: Control) => ValueType | undefined
  refuse: () => void
  /** Whether the absence of a value may empty this control. */
  mayEmpty: (control: Control) => boolean
}

export function choicesOf(
  control: Control,
  { typeOf, mayEmpty }: Pick<FieldWrite, 'typeOf' | 'mayEmpty'>,
): Choice[] {
  // Where disabled controls are read, they have their turn in a list like any other.
  const disabled = control.kind === 'radio' ? control.disabled : !mayEmpty(control)
  if (control.kind === 'select') return optionsOf(control, typeOf(control), disabled)
  return [{ element: control.element, type: typeOf(control), disabled }]
}
