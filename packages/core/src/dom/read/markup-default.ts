import { carriedBy, setValue } from '../associations'
import type { Control, Field } from '../scan/control'

/** On a control that the server filled from the payload, so that what it shows is no default of the author's. */
export const FILLED = 'data-payload-filled'

function isUserEdited(element: Element, orFocused = true): boolean {
  try {
    return element.matches(`${orFocused ? ':focus,' : ''}:user-valid,:user-invalid`)
  } catch {
    return false
  }
}

/** Whether the user has been at a field. Nothing else tells typing from a framework's own `value`. */
export function wasUsed({ members }: Field): boolean {
  return members.some(({ element }) => isUserEdited(element))
}

/** The same, for a field that the user has changed and left. */
export function wasEdited({ members }: Field): boolean {
  return members.some(({ element }) => isUserEdited(element, false))
}

/** A quick test that spares most controls the cloning below. */
function mayDiffer({ element, kind, type }: Control): boolean {
  if (kind === 'checkbox' || kind === 'radio')
    return 'defaultChecked' in element && element.checked !== element.defaultChecked
  if (kind === 'select') {
    const { options, selectedIndex, multiple } = element as unknown as HTMLSelectElement
    const first = selectedIndex === 0 && !multiple
    // No user can pick nothing in a single select.
    if (selectedIndex < 0 && !multiple) return false
    return [...options].some(
      (option) => option.selected !== option.defaultSelected && !(first && !option.index),
    )
  }
  if (/custom|widget|marker/.test(kind) || element.value === element.defaultValue) return false
  // A slider without a default rests wherever the order of its attributes left it.
  return type !== 'range' || isUserEdited(element)
}

/** A copy of a field as a native reset would leave it, or `undefined` when it is surely so now. */
export function cloneAsReset(field: Field): Field | undefined {
  const { members } = field
  if (!members.some(mayDiffer)) return undefined
  const form = members[0].element.ownerDocument.createElement('form')
  const clones = members.map((control) => {
    const element = form.appendChild(control.element.cloneNode(true) as HTMLInputElement)
    element.removeAttribute('form')
    const twins = [element, ...element.querySelectorAll('option')]
    const originals = [control.element, ...control.element.querySelectorAll('option')]
    originals.forEach((original, index) => {
      setValue(twins[index]!, carriedBy(original))
    })
    return { ...control, element }
  })
  ;(Object.getPrototypeOf(form) as HTMLFormElement).reset.call(form)
  return { ...field, members: clones } as Field
}
