import { find } from '../mount'

/** The first control with this name. */
export function named<E extends Element = HTMLInputElement>(root: ParentNode, name: string) {
  return find<E>(root, `[name="${name}"]`)
}

/** Replaces a control's text as a keystroke does: `input`, and no `change` yet. */
export function type(control: HTMLInputElement | HTMLTextAreaElement, text: string) {
  control.value = text
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }))
}

/** Picks the option at this position, with the events that a browser fires. */
export function pick(select: HTMLSelectElement, index: number) {
  select.selectedIndex = index
  select.dispatchEvent(new Event('input', { bubbles: true, composed: true }))
  select.dispatchEvent(new Event('change', { bubbles: true }))
}

/** Moves the focus out of a control, also in a window that does not have the focus. */
export function leave(control: Element) {
  control.dispatchEvent(new FocusEvent('blur', { composed: true }))
  control.dispatchEvent(new FocusEvent('focusout', { bubbles: true, composed: true }))
}

/** Waits for pending microtasks and for timeouts of zero, also those that a microtask sets. */
export async function settle() {
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setTimeout(resolve))
}
