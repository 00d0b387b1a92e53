import { carriedBy, setValue } from '../../dom/associations'
import type { Control, Field } from '../../dom/scan/control'
import type { Context } from '../context'
import { look, sameLook, type Look, type Slot } from '../slot'

function isUserEdited(element: Element): boolean {
  try {
    return element.matches(':focus,:user-valid,:user-invalid')
  } catch {
    return false
  }
}

/** Whether the user has been at a field. Nothing else tells typing from a framework's own `value`. */
export function wasUsed(slot: Slot): boolean {
  return slot.field.members.some(({ element }) => isUserEdited(element))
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
  if (kind === 'custom' || kind === 'widget' || element.value === element.defaultValue) return false
  // A slider without a default rests wherever the order of its attributes left it.
  return type !== 'range' || isUserEdited(element)
}

/** How a field would read after a native reset, or `undefined` when it reads so now. */
export function markupDefault(context: Context, slot: Slot): Look | undefined {
  const { members } = slot.field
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
  const markup = look(context, { field: { ...slot.field, members: clones } as Field, shapes: slot.shapes })
  return sameLook(markup, slot.seen) ? undefined : markup
}
