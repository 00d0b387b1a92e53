import { builtin } from '../../../dom/builtin'
import { isBox } from '../../../dom/scan/control'
import { LAYOUT_ATTRIBUTES } from '../../../dom/scan/scan'
import { MARKER } from '../../../dom/widgets/marker'
import type { PageField } from '../fields/page-field'
import type { Page } from '../page'

const CONSTRAINTS = ['required', 'min', 'max', 'step', 'pattern', 'minlength', 'maxlength', 'readonly']

export const OBSERVED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeOldValue: true,
  attributeFilter: [...LAYOUT_ATTRIBUTES, ...CONSTRAINTS, 'value', 'checked', 'selected'],
}

/** What a batch of mutation records asks of the store. */
export interface Work {
  /** Controls came, went or were renamed. */
  rescan: boolean
  /** Fields that may hold something else. */
  reread: Set<PageField>
  /** Fields whose options or boxes changed. */
  rechosen: Set<PageField>
}

/** The same, while the records are being sorted. */
interface Notes extends Pick<Work, 'rescan' | 'reread'> {
  /** The controls that something changed on or in. */
  changed: Set<Element>
}

/** The store's control that a node is, or is inside of. */
export function controlAround({ fields }: Page, node: Node): Element | undefined {
  const element = builtin(node, 'nodeType') === 1 ? (node as Element) : builtin(node, 'parentElement')
  if (!element) return undefined
  const control = fields.of(element) ? element : builtin(element, 'closest')('select,output,textarea')
  return control && fields.of(control) ? control : undefined
}

function holds(node: Node, selector: string): boolean {
  if (builtin(node, 'nodeType') !== 1) return false
  return (
    builtin(node as Element, 'matches')(selector) || !!builtin(node as Element, 'querySelector')(selector)
  )
}

/** Matches what may be one of the store's controls, at or below `target`. */
function controlSelector({ roots, guests, io }: Page, target: Node): string {
  if (!guests.length && !roots.some((root) => builtin(root, 'contains')(target))) return '[form]'
  return (io.nameOf ?? io.adapters?.length) ? '*' : `[name]:not(button),legend,[${MARKER}]`
}

/** Most renders touch no control, and must not cost a read of the form. */
function noteRecord(page: Page, record: MutationRecord, work: Notes): void {
  if (work.rescan && record.type === 'attributes' && record.attributeName === 'name') return
  const { target, attributeName: attribute } = record
  const controls = controlSelector(page, target)
  const known = !!page.fields.of(target)

  if (!attribute) {
    work.rescan ||= [...record.addedNodes, ...record.removedNodes].some((node) => holds(node, controls))
  } else if (record.oldValue === builtin(target as Element, 'getAttribute')(attribute)) {
    // Vue sets `value` again on each render, and the object behind it may be another.
    if (attribute !== 'value') return
  } else if (CONSTRAINTS.includes(attribute)) page.noteControlsChanged()
  else if (LAYOUT_ATTRIBUTES.includes(attribute)) {
    const aroundRoot = page.roots.some((root) => builtin(target, 'contains')(root))
    work.rescan ||= known || aroundRoot || attribute === MARKER || holds(target, controls)
    if (builtin(target as Element, 'localName') !== 'button') page.noteControlsChanged()
  }
  const control = controlAround(page, target)
  if (!control) return
  // A widget that reports through attributes alone was changed by its user.
  if (attribute === 'checked' || attribute === 'selected') work.reread.add(page.fields.of(control)!)
  else work.changed.add(control)
}

/** What follows from some records, and from new associations on some controls. */
export function sortMutations(
  page: Page,
  records: MutationRecord[],
  associated: Set<Element>,
  rescan: boolean,
): Work {
  const notes: Notes = { rescan, reread: new Set(), changed: new Set(associated) }
  for (const record of records) noteRecord(page, record, notes)
  const { changed, reread } = notes
  const rechosen = new Set<PageField>()
  // Field by field, since a render may change every box of a large group.
  for (const field of new Set([...changed].map((control) => page.fields.of(control)))) {
    for (const control of field?.controls ?? []) {
      // By its type, a select counts also when an adapter has taken it over.
      if (changed.has(control.element))
        (control.type === 'select' || isBox(control) ? rechosen : reread).add(field!)
    }
  }
  return { rescan: notes.rescan, reread, rechosen }
}
