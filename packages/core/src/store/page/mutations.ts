import { builtin } from '../../dom/builtin'
import { isBox } from '../../dom/control'
import { LAYOUT_ATTRIBUTES } from '../../dom/scan'
import type { Context } from '../context'
import type { Slot } from '../slot'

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
  reread: Set<Slot>
  /** Fields that may offer something else. */
  reoffered: Set<Slot>
}

/** The field that a node is, or is inside of. */
export function slotAround(context: Context, node: Node): Slot | undefined {
  const element = builtin(node, 'nodeType') === 1 ? (node as Element) : builtin(node, 'parentElement')
  if (!element) return undefined
  return (
    context.byElement.get(element) ??
    context.byElement.get(builtin(element, 'closest')('select,output,textarea')!)
  )
}

/** Notes that something on or in an element changed. */
export function noteNode(context: Context, node: Node, work: Work): void {
  const slot = slotAround(context, node)
  const control = slot?.field.members.find(({ element }) => element.contains(node))
  // By its type, a select counts also when an adapter has taken it over.
  const offers = control && (control.type === 'select' || isBox(control))
  if (slot) (offers ? work.reoffered : work.reread).add(slot)
}

function holds(node: Node, selector: string): boolean {
  if (builtin(node, 'nodeType') !== 1) return false
  return (
    builtin(node as Element, 'matches')(selector) || !!builtin(node as Element, 'querySelector')(selector)
  )
}

/** Matches what may be one of the store's controls, at or below `target`. */
function controlSelector({ roots, io }: Context, target: Node): string {
  if (!roots.some((root) => builtin(root, 'contains')(target))) return '[form]'
  return (io.nameOf ?? io.adapters?.length) ? '*' : '[name]:not(button),legend'
}

/** Sorts a record into `work`. Most renders touch no control, and must not cost a read of the form. */
export function noteRecord(context: Context, record: MutationRecord, work: Work): void {
  if (work.rescan && record.type === 'attributes' && record.attributeName === 'name') return
  const { target, attributeName: attribute } = record
  const controls = controlSelector(context, target)
  const known = context.byElement.has(target as Element)

  if (!attribute) {
    work.rescan ||= [...record.addedNodes, ...record.removedNodes].some((node) => holds(node, controls))
  } else if (record.oldValue === builtin(target as Element, 'getAttribute')(attribute)) {
    // Vue sets `value` again on each render, and the object behind it may be another.
    if (attribute !== 'value') return
  } else if (CONSTRAINTS.includes(attribute)) context.unchecked = true
  else if (LAYOUT_ATTRIBUTES.includes(attribute)) {
    const aroundRoot = context.roots.some((root) => builtin(target, 'contains')(root))
    work.rescan ||= known || aroundRoot || holds(target, controls)
    context.unchecked ||= builtin(target as Element, 'localName') !== 'button'
  }
  if (attribute === 'checked' || attribute === 'selected') {
    // A widget that reports through attributes alone was changed by its user.
    const slot = slotAround(context, target)
    if (slot) work.reread.add(slot)
  } else noteNode(context, target, work)
}
