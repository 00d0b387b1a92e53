import { formOf } from '../../dom/builtin'
import { inDocumentOrder } from '../../dom/scan/order'
import { groupByPath } from '../../paths/group'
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
      const slotsIn = groupByPath(context.slots, (slot) => slot.path)
      for (const finding of findings) {
        const controls = controlsOf(context, finding)
        // An error about a group or a list leads to the first control in it.
        const inside = !controls.length && finding.path.length ? slotsIn(finding.path)[0] : undefined
        for (const element of inside ? [inside.field.members[0].element] : controls) {
          if (!messages.has(element)) messages.set(element, finding.message)
        }
      }
      // A control that is hidden or disabled cannot take the focus, so the next one does.
      const first = inDocumentOrder(messages.keys()).find((element) => {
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
