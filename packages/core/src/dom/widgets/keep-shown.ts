import { findAll } from './marker'

/**
 * Makes what the controls inside widgets show outlast a native reset. The browser would blank them, and a kit
 * whose value stays the same would not fill them again.
 */
export function keepShown(markers: Element[]): void {
  for (const part of markers.flatMap((marker) => findAll(marker, 'input,textarea,option'))) {
    const control = part as HTMLInputElement & HTMLOptionElement
    if (part.localName === 'option') control.defaultSelected = control.selected
    else if (/^(checkbox|radio)$/.test(control.type)) control.defaultChecked = control.checked
    else if (!/^(password|file)$/.test(control.type)) control.defaultValue = control.value
  }
}
