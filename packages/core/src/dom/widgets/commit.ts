import { findAll } from './marker'

/** A kit may tell of typed text only when its input loses the focus, so this takes that away for a moment. */
export function commitTyping(markers: Element[]): void {
  for (const input of markers.flatMap((marker) => findAll(marker, 'input:focus,textarea:focus'))) {
    input.blur()
    input.focus({ preventScroll: true })
  }
}
