import { formOf } from '../../dom/builtin'
import { startsWith } from '../../paths/path'
import { keyOf, type Context } from '../context'
import { hasFocus } from '../page/follow-focus'
import { hasControlPerRow, type Located } from './constraints'

/** Shows the user where the errors are. */
interface Pointer {
  /** Keeps `aria-invalid` on just the controls that these findings are about. */
  mark(findings: Located[]): void
  /** Focuses the first control with an error, with a bubble in the `silenced` forms. `false` if none took it. */
  focus(findings: Located[], silenced: Set<HTMLFormElement>): boolean
  /** The control that carries our message for the bubble. */
  bubbling: HTMLInputElement | undefined
  closeBubble(): void
}

function controlsOf(context: Context, { path, element }: Located): HTMLElement[] {
  for (let length = path.length; length > 0; length--) {
    const slot = context.byKey.get(keyOf(context, path.slice(0, length)))
    if (!slot) continue
    const row = hasControlPerRow(slot) ? slot.field.members[path[length] as number] : undefined
    return (row ? [row] : slot.field.members)
      .filter(({ type }) => type !== 'hidden')
      .map((control) => control.element)
  }
  return element ? [element] : []
}

/** An error about a group or a list leads to the first control in it. */
function firstInside(context: Context, { path }: Located): HTMLElement[] {
  const slot = path.length
    ? context.slots.find((other) => other.path && startsWith(other.path, path))
    : undefined
  return slot ? [slot.field.members[0].element] : []
}

export function createPointer(context: Context): Pointer {
  let marked = new Set<Element>()

  const pointer: Pointer = {
    bubbling: undefined,
    mark(findings) {
      const invalid = new Set<Element>(findings.flatMap((finding) => controlsOf(context, finding)))
      for (const element of marked) if (!invalid.has(element)) element.removeAttribute('aria-invalid')
      for (const element of invalid) if (!marked.has(element)) element.setAttribute('aria-invalid', 'true')
      marked = invalid
    },
    focus(findings, silenced) {
      const messages = new Map<HTMLElement, string>()
      for (const finding of findings) {
        const controls = controlsOf(context, finding)
        for (const element of controls.length ? controls : firstInside(context, finding)) {
          if (!messages.has(element)) messages.set(element, finding.message)
        }
      }
      const inOrder = [...messages.keys()].sort((a, b) => (a.compareDocumentPosition(b) & 2 ? 1 : -1))
      // A control that is hidden or disabled cannot take the focus, so the next one does.
      const first = inOrder.find((element) => {
        element.focus()
        return hasFocus(element)
      }) as HTMLInputElement | undefined
      const form = first && formOf(first)
      if (!form || !silenced.has(form) || !('setCustomValidity' in first)) return !!first
      pointer.closeBubble()
      if (first.validity.valid) (pointer.bubbling = first).setCustomValidity(messages.get(first)!)
      first.reportValidity()
      return true
    },
    closeBubble() {
      pointer.bubbling?.setCustomValidity('')
      pointer.bubbling = undefined
    },
  }
  return pointer
}
