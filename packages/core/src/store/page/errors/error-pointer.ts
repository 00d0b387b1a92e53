import { builtin, formOf, hasFocus, isForm, windowOf } from '../../../dom/builtin'
import { fireInvalid, lendMessage, showBubble, type LentMessage } from '../../../dom/write/bubble'
import type { Control } from '../../../dom/scan/control'
import { inDocumentOrder } from '../../../dom/scan/order'
import type { Root } from '../../../dom/scan/source'
import { visibleControls } from '../../../dom/widgets/visible-controls'
import { groupByPath } from '../../../paths/group'
import type { Finding } from '../../../validation/issue'
import type { PageField } from '../fields/page-field'
import type { Page } from '../page'
import { hasControlPerRow } from './constraints'
import { warnOfUnseenErrors } from './mistakes'

/** What the user sees of some of a field's controls. */
function partsOf({ isWidget }: PageField, controls: Control[]): HTMLElement[] {
  const elements = controls.filter(({ type }) => type !== 'hidden').map(({ element }) => element)
  return isWidget ? visibleControls(elements) : elements
}

function controlsAbout({ fields, model }: Page, { path, control }: Finding): HTMLElement[] {
  for (let length = path.length; length > 0; length--) {
    const field = fields.byKey.get(model.keyOf(path.slice(0, length)))
    if (!field) continue
    const row = hasControlPerRow(field) ? field.controls[path[length] as number] : undefined
    return partsOf(field, row ? [row] : field.controls)
  }
  return control ? [control as HTMLElement] : []
}

/** Shows the user where the errors are: with `aria-invalid`, the focus and the browser's bubble. */
export class ErrorPointer {
  #lent: LentMessage | undefined
  readonly #page: Page
  /** The forms whose own validation we switched off, and whose author therefore expects its bubble. */
  readonly #silenced = new Set<Root | null>()
  #marked = new Set<Element>()
  #keeper: MutationObserver | undefined

  constructor(page: Page) {
    this.#page = page
    page.model.edited.on(() => this.closeBubble())
  }

  /** The control that carries our message for the bubble, unless the app has put its own there since. */
  get bubbling(): Element | undefined {
    return this.#lent?.isThere() ? this.#lent.control : undefined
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
    for (const element of invalid) if (!this.#marked.has(element)) this.#markOne(element)
    this.#marked = invalid
  }

  #markOne(element: Element): void {
    element.setAttribute('aria-invalid', 'true')
    if (!this.#page.fields.around(element)?.isWidget) return
    // A kit that renders the attribute itself takes ours away whenever it renders again.
    this.#keeper ??= new (windowOf(element).MutationObserver)((records) => {
      for (const part of records.map(({ target }) => target as Element))
        if (this.#marked.has(part) && part.getAttribute('aria-invalid') !== 'true') this.#markOne(part)
    })
    this.#keeper.observe(element, { attributeFilter: ['aria-invalid'] })
  }

  /** Fires `invalid` on each control with an error, as the browser would. Gives those that want a bubble. */
  fireInvalid(findings: Finding[]): Set<Element> | undefined {
    const messages = this.#messagesOf(findings)
    // A control that is still disabled has no message for a listener to read.
    if (messages.size && [...messages.keys()].every((control) => control.matches(':disabled')))
      return undefined
    if (!messages.size && this.#page.roots.length) warnOfUnseenErrors(this.#page.model, findings)
    const controls = inDocumentOrder(messages.keys()).filter((control) => this.#silenced.has(formOf(control)))
    return new Set(controls.filter((control) => fireInvalid(control, messages.get(control)!)))
  }

  /** Focuses the first control with an error, and says whether one took the focus. */
  focus(findings: Finding[], wantBubble: Set<Element>): boolean {
    const messages = this.#messagesOf(findings)
    // A control that is hidden or disabled cannot take the focus, so the next one does.
    const first = inDocumentOrder(messages.keys()).find((element) => {
      element.focus()
      return hasFocus(element)
    })
    if (!first || !wantBubble.has(first)) return !!first
    this.closeBubble()
    this.#lent = lendMessage(first, messages.get(first)!)
    showBubble(first)
    return true
  }

  closeBubble(): void {
    this.#lent?.takeBack()
    this.#lent = undefined
  }

  #messagesOf(findings: Finding[]): Map<HTMLElement, string> {
    const messages = new Map<HTMLElement, string>()
    const fieldsIn = groupByPath(this.#page.fields.all, (field) => field.path)
    for (const finding of findings) {
      const controls = controlsAbout(this.#page, finding)
      // An error about a group or a list leads to the first control in it.
      const group = !controls.length && finding.path.length ? fieldsIn(finding.path) : []
      const inside = group.find(({ controls }) => controls[0].type !== 'hidden')
      for (const element of inside ? partsOf(inside, inside.controls) : controls)
        if (!messages.has(element)) messages.set(element, finding.message)
    }
    return messages
  }
}
