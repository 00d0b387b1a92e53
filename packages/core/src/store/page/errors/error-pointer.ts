import { builtin, formOf, hasFocus, isForm } from '../../../dom/builtin'
import { inDocumentOrder } from '../../../dom/scan/order'
import type { Root } from '../../../dom/scan/source'
import { groupByPath } from '../../../paths/group'
import type { Finding } from '../../../validation/issue'
import type { Page } from '../page'
import { hasControlPerRow } from './constraints'

function controlsAbout({ fields, model }: Page, { path, control }: Finding): HTMLElement[] {
  for (let length = path.length; length > 0; length--) {
    const field = fields.byKey.get(model.keyOf(path.slice(0, length)))
    if (!field) continue
    const row = hasControlPerRow(field) ? field.controls[path[length] as number] : undefined
    return (row ? [row] : field.controls)
      .filter(({ type }) => type !== 'hidden')
      .map(({ element }) => element)
  }
  return control ? [control as HTMLElement] : []
}

/** Shows the user where the errors are: with `aria-invalid`, the focus and the browser's bubble. */
export class ErrorPointer {
  /** The control that carries our message for the bubble. */
  bubbling: HTMLInputElement | undefined
  readonly #page: Page
  /** The forms whose own validation we switched off, and whose author therefore expects its bubble. */
  readonly #silenced = new Set<Root | null>()
  #marked = new Set<Element>()

  constructor(page: Page) {
    this.#page = page
    page.model.edited.on(() => this.closeBubble())
  }

  /** Native validation would stop an attempt before any event, so it is off until the result is called. */
  silence(root: Root): (() => void) | undefined {
    if (!isForm(root) || builtin(root, 'noValidate')) return undefined
    builtin(root, 'setAttribute')('novalidate', '')
    this.#silenced.add(root)
    return () => {
      this.#silenced.delete(root)
      builtin(root, 'removeAttribute')('novalidate')
    }
  }

  /** Keeps `aria-invalid` on just the controls that these findings are about. */
  mark(findings: Finding[]): void {
    const invalid = new Set<Element>(findings.flatMap((finding) => controlsAbout(this.#page, finding)))
    for (const element of this.#marked) if (!invalid.has(element)) element.removeAttribute('aria-invalid')
    for (const element of invalid)
      if (!this.#marked.has(element)) element.setAttribute('aria-invalid', 'true')
    this.#marked = invalid
  }

  /** Focuses the first control with an error, and says whether one took the focus. */
  focus(findings: Finding[]): boolean {
    const messages = new Map<HTMLElement, string>()
    const fieldsIn = groupByPath(this.#page.fields.all, (field) => field.path)
    for (const finding of findings) {
      const controls = controlsAbout(this.#page, finding)
      // An error about a group or a list leads to the first control in it.
      const inside = !controls.length && finding.path.length ? fieldsIn(finding.path)[0] : undefined
      for (const element of inside ? [inside.controls[0].element] : controls)
        if (!messages.has(element)) messages.set(element, finding.message)
    }
    // A control that is hidden or disabled cannot take the focus, so the next one does.
    const first = inDocumentOrder(messages.keys()).find((element) => {
      element.focus()
      return hasFocus(element)
    }) as HTMLInputElement | undefined
    if (!first || !this.#silenced.has(formOf(first)) || !('setCustomValidity' in first)) return !!first
    this.closeBubble()
    if (first.validity.valid) (this.bubbling = first).setCustomValidity(messages.get(first)!)
    first.reportValidity()
    return true
  }

  closeBubble(): void {
    this.bubbling?.setCustomValidity('')
    this.bubbling = undefined
  }
}
