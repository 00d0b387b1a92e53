import type { ValueType } from '../../values/value-types'
import type { Reader } from '../read/reading'
import type { Writer } from '../write/plan'

// A widget's value is in the store, so its element always reads as blank, and takes any value without a change.
// All that it holds is text that the field's type could not.
const unreadable = new WeakMap<Element, [text: string, type: ValueType]>()

export function holdUnreadable(marker: Element, text: string, type: ValueType): void {
  unreadable.set(marker, [text, type])
}

export const readMarker: Reader = (control, _type, reading) => {
  const held = unreadable.get(control.element)
  if (held) reading.unreadable?.(...held, control)
  return null
}

export const writeMarker: Writer = ({ element }, _value, _type, plan) => {
  if (unreadable.has(element)) plan.steps.push(() => unreadable.delete(element))
}
