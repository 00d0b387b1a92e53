import { windowOf } from '../builtin'
import { Listeners } from '../listeners'

/** A message of ours in a control's custom validity, which is the app's to use too. */
export interface LentMessage {
  control: Element
  isThere(): boolean
  takeBack(): void
}

/** Makes a control invalid with a message, unless the browser or the app objects to it already. */
export function lendMessage(element: Element, message: string): LentMessage | undefined {
  const control = element as HTMLInputElement
  if (!('setCustomValidity' in element) || !control.validity.valid) return undefined
  control.setCustomValidity(message)
  // Browsers change line breaks, and a disabled control tells no message.
  const shown = control.validationMessage || message
  const isThere = (): boolean => !control.willValidate || control.validationMessage === shown
  return { control, isThere, takeBack: () => void (isThere() && control.setCustomValidity('')) }
}

/** Fires `invalid`, with `message` there to be read. Says whether the listeners leave the rest to us. */
export function fireInvalid(control: Element, message: string): boolean {
  const lent = lendMessage(control, message)
  const unhandled = control.dispatchEvent(new (windowOf(control).Event)('invalid', { cancelable: true }))
  lent?.takeBack()
  return unhandled
}

/** Shows the browser's bubble, without a second `invalid` event. */
export function showBubble(control: Partial<HTMLInputElement> & Element): void {
  const tree = control.getRootNode()
  const listeners = new Listeners()
  const swallow = (event: Event): void => event.stopImmediatePropagation()
  listeners.on(
    (tree === control.ownerDocument && control.ownerDocument.defaultView) || tree,
    'invalid',
    swallow,
    true,
  )
  control.reportValidity?.()
  listeners.stop()
}
