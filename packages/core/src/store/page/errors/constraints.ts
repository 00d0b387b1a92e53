import { builtin, isForm, windowOf } from '../../../dom/builtin'
import { complaintOf } from '../../../dom/read/validity'
import { isOneChoice, isPicker } from '../../../dom/scan/control'
import { findAll } from '../../../dom/widgets/marker'
import type { Path } from '../../../paths/parse-name'
import type { Finding } from '../../../validation/issue'
import type { PageField } from '../fields/page-field'
import type { Page } from '../page'

/** Whether each control of a field is one row of its list. */
export function hasControlPerRow({ node, value, isWidget }: PageField): boolean {
  return (
    !isWidget &&
    Array.isArray(value) &&
    !isOneChoice(node) &&
    !node.members.some((control) => isPicker(control) || control.multiple || control.kind === 'file')
  )
}

/** What matches `:invalid`, which is far quicker than asking each control. jsdom's selectors may be stale. */
function invalidElements({ roots, guests }: Page): Set<Element> | undefined {
  if (!roots[0] || !('checkVisibility' in windowOf(roots[0]).Element.prototype)) return undefined
  // A form matches too while any control of its own does, wherever that is.
  const isClear = (root: Node): boolean => isForm(root) && !builtin(root, 'matches')(':invalid')
  const scopes = roots
    .filter((root) => !isClear(root))
    .map((root) => (isForm(root) ? builtin(root, 'getRootNode')() : root))
  return new Set([...scopes, ...guests].flatMap((scope) => findAll(scope, ':invalid')))
}

/**
 * What the browser objects to, and the text that no type could read. `ours` has a message of our own on it.
 * Of the `earlier` findings, those stand whose control has been disabled since.
 */
export function checkControls(page: Page, ours: Element | undefined, earlier: Finding[]): Finding[] {
  const { fields, roots } = page
  const findings: Finding[] = []
  const invalid = invalidElements(page)
  const add = (control: Element, path: Path): unknown => {
    const message = control !== ours && (invalid?.has(control) ?? true) && complaintOf(control)
    return message && findings.push({ path, message, source: 'native', control })
  }
  for (const field of fields.all) {
    const { path, controls } = field
    const { unreadable } = field.readout
    if (!path || (invalid?.size === 0 && !unreadable)) continue
    if (hasControlPerRow(field)) controls.forEach(({ element }, index) => add(element, [...path, index]))
    else if (!field.isWidget) controls.some(({ element }) => add(element, path))
    else
      field.elements
        .flatMap((marker) => findAll(marker, 'input,select,textarea'))
        .some((part) => add(part, path))
    const control = unreadable && controls.find(({ disabled }) => !disabled)?.element
    if (control) findings.push({ path, message: unreadable.message, source: 'value', control })
  }
  // We switch the browser's own check off, so controls outside the payload are ours to check as well.
  for (const form of invalid?.size === 0 ? [] : roots.filter(isForm))
    for (const element of builtin(form, 'elements')) if (!fields.around(element)) add(element, [])
  return [...findings, ...earlier.filter(({ control }) => (control as Element).matches(':disabled'))]
}
