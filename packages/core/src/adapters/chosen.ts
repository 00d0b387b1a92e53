import type { Adapter } from 'form-payload-kit'
import { toItems } from './items'
import { watchTriggers, type Collection } from './jquery'

/** Chosen itself works only with the global jQuery. */
function wrap(element: Element): Collection | undefined {
  const view = element.ownerDocument.defaultView as { jQuery?: (element: Element) => Collection } | null
  return view?.jQuery?.(element)
}

function isDisabled(option: HTMLOptionElement): boolean {
  return option.disabled || !!option.closest('optgroup')?.disabled
}

/** For a select that Chosen has taken over. */
export const chosen: Adapter = {
  matches: (element) => element.localName === 'select' && !!wrap(element)?.data('chosen'),
  read(element) {
    const { options, multiple } = element as HTMLSelectElement
    const picked = [...options].filter((option) => option.selected && !isDisabled(option))
    const items = toItems(picked.map((option) => option.value))
    return multiple ? items : (items[0] ?? null)
  },
  write(element, value) {
    const select = element as HTMLSelectElement
    const options = [...select.options]
    const wanted = toItems(value)
    const offered = wanted.every((item) => options.some((option) => option.value === item))
    if (select.multiple) {
      for (const option of options) {
        if (wanted.includes(option.value)) option.selected = true
        else if (!isDisabled(option)) option.selected = false
      }
    } else if (offered && wanted.length < 2) select.value = wanted[0] ?? ''
    else return false
    wrap(element)?.trigger('chosen:updated')
    return offered
  },
  watch: (element, changed) => watchTriggers(wrap(element)!, changed),
}
