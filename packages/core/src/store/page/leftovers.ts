import type { Slot } from '../slot'

// What controls showed when their store let go of them. The next store must not take that for typing from
// before hydration, or one record would leak into another.
const left = new WeakMap<Element, string>()

/** A control's state, whatever types a store would read it with. */
function stateOf(element: HTMLInputElement): string {
  const { options } = element as Partial<Pick<HTMLSelectElement, 'options'>>
  const selected = element.localName === 'select' ? [...options!].map((option) => option.selected) : []
  return [typeof element.value === 'string' && element.value, element.checked, ...selected].join()
}

export function noteLeftover(slot: Slot): void {
  for (const { element } of slot.field.members) left.set(element, stateOf(element))
}

/** Whether a field is still as a store left it. */
export function isLeftover(slot: Slot): boolean {
  return slot.field.members.every(
    ({ element }) => left.has(element) && left.get(element) === stateOf(element),
  )
}
