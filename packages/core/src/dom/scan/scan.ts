import type { FormPayloadError } from '../../error'
import { addMember, clashes, createNode, pathOf, reach, type NameNode } from '../../paths/name-tree'
import { parseName, type Segment } from '../../paths/parse-name'
import { getValue } from '../associations'
import { builtin, formOf, isDisowned, isForm } from '../builtin'
import { describeControl, type Control, type Field } from './control'
import type { ReadOptions } from '../options'
import { inDocumentOrder } from './order'
import { isOpaque, ownEntriesOf } from './own-entries'
import type { Root } from './source'
import { MARKER } from '../widgets/marker'
import { warnOfSharedRadios } from '../warn'

/** The controls of some roots, grouped into fields. Reading, writing and the store all start here. */
export interface Layout {
  tree: NameNode<Control>
  /** In document order. */
  fields: Field[]
  /** The ancestors that affect controls, such as named fieldsets. */
  scopes: Map<Element, Scope>
  /** The browser treats radios of different fields as one group. */
  sharedRadios: boolean
  /** It has a custom element that may submit under other names at any time. */
  hasOpaque?: boolean
}

interface Scope {
  ignored: boolean
  /** For each disabled fieldset around, its first legend, which it spares. */
  locks: (Element | undefined)[]
  /** Where the names inside lead. Made on first use, so that a fieldset without controls adds nothing. */
  node(): NameNode<Control>
}

/** The attributes that a layout depends on. */
export const LAYOUT_ATTRIBUTES = [
  'name',
  'type',
  'multiple',
  'disabled',
  'form',
  'id',
  'data-type',
  'data-payload-ignore',
  MARKER,
]

const IGNORED = `datalist,[data-payload-ignore],[${MARKER}]`
export const SCOPES = `fieldset,${IGNORED}`

function scopeAbove(element: Element): Element | null {
  const parent = builtin(element, 'parentElement')
  return parent && builtin(parent, 'closest')(SCOPES)
}

function elementsOf(root: Root, { adapters }: ReadOptions): ArrayLike<Element> {
  const inside = (): Element[] =>
    [...builtin(root, 'querySelectorAll')('*')].filter((element) => !isForm(element) && !isDisowned(element))
  if (!isForm(root)) return 'localName' in root && !isDisowned(root) ? [root, ...inside()] : inside()
  const owned = builtin(root, 'elements')
  if (!adapters?.length) return owned
  // A widget need not be a form control.
  const widgets = inside().filter((element) => !('form' in element))
  return inDocumentOrder([...owned, ...widgets])
}

/** Radios of a group, and a box with its hidden fallback, are one field even in an `a[][x]` row. */
function joins({ members }: NameNode<Control>, { type }: Control): boolean {
  const types = [...(members ?? []).slice(-2).map((member) => member.type), type].sort().join()
  return /^(checkbox,hidden|(hidden,)?radio(,radio)*)$/.test(types)
}

/** What earlier scans of one form found out, and no change has outdated. */
export interface Memory {
  described: WeakMap<Node, { control: Control; segments?: Segment[]; isNested?: boolean }>
  /** The form has no `id` for outside controls to name, and nothing in it matches `SCOPES`. */
  isFlat?: boolean
}

/** `leavesOut` is asked about each disabled control, with the place that its name starts from. */
function group(
  roots: Root[],
  options: ReadOptions,
  memory?: Memory,
  leavesOut?: (parent: NameNode<Control>, segments: Segment[]) => boolean,
): Layout {
  const tree = createNode<Control>()
  const layout: Layout = { tree, fields: [], scopes: new Map(), sharedRadios: false }
  const outermost: Scope = { ignored: false, locks: [], node: () => tree }
  const radios = new Map<string, Field>()
  const seen = roots.length > 1 ? new Set<Element>() : undefined

  function scopeOf(element: Element | null, root: Root): Scope {
    if (!element) return outermost
    const known = layout.scopes.get(element)
    if (known) return known
    const outer = scopeOf(scopeAbove(element), root)
    // Around the root, a fieldset still disables, but no longer names or hides.
    const around =
      builtin(element, 'contains')(root) && !(element === root && builtin(element, 'hasAttribute')(MARKER))
    const fieldset = element.localName === 'fieldset' ? (element as HTMLFieldSetElement) : undefined
    const name = !around && options.nested !== false && fieldset?.name
    let node: NameNode<Control> | undefined
    const scope: Scope = {
      ignored: outer.ignored || (!around && (!fieldset || fieldset.matches(IGNORED))),
      locks: fieldset?.disabled
        ? [...outer.locks, [...fieldset.children].find((child) => child.localName === 'legend')]
        : outer.locks,
      node: () =>
        (node ??= name
          ? reach(outer.node(), parseName(name, options, outer.node() !== tree), name)
          : outer.node()),
    }
    layout.scopes.set(element, scope)
    return scope
  }

  function add(control: Control, parent: NameNode<Control>, segments: Segment[]): void {
    const { name, element } = control
    if (control.disabled && leavesOut?.(parent, segments)) return
    const field = addMember(parent, segments, name, control, joins) as Field
    if (field.members.length > 1) return
    layout.fields.push(field)
    if (control.kind !== 'radio') return
    const other = radios.get(element.name)?.members[0].element
    if (other && formOf(other) === formOf(element)) {
      layout.sharedRadios = true
      warnOfSharedRadios(name)
    }
    radios.set(element.name, field)
  }

  function visit(element: Element, root: Root, shared: Scope | false): void {
    let known = memory?.described.get(element)
    let control = known?.control ?? describeControl(element as HTMLInputElement, options)
    const isSealed = (control?.kind ?? 'custom') === 'custom' && isOpaque(element)
    if (!control && !isSealed) return
    const scope = shared || scopeOf(element.closest(SCOPES), root)
    if (scope.ignored) return
    layout.hasOpaque ||= isSealed
    const entries = isSealed && getValue(element) === undefined ? ownEntriesOf(element) : undefined
    for (const entry of entries ?? []) add(entry, tree, parseName(entry.name, options))
    if (!control || entries) return
    if (!known) memory?.described.set(element, (known = { control }))
    if (scope.locks.length && scope.locks.some((legend) => !legend?.contains(element)))
      control = { ...control, disabled: true }
    const parent = scope.node()
    const isNested = parent !== tree
    const segments =
      (known?.isNested === isNested && known.segments) || parseName(control.name, options, isNested)
    if (known && known.segments !== segments) Object.assign(known, { segments, isNested })
    add(control, parent, segments)
  }

  for (const root of roots) {
    const elements = elementsOf(root, options)
    // Most forms have nothing between a control and the root that matters, and need no look upwards.
    const flat =
      isForm(root) &&
      (memory?.isFlat || (!builtin(root, 'hasAttribute')('id') && !builtin(root, 'querySelector')(SCOPES)))
    if (memory) memory.isFlat = flat
    const shared = flat && scopeOf(scopeAbove(root), root)
    for (let index = 0, { length } = elements; index < length; index++) {
      const element = elements[index]!
      if (!seen?.has(element)) visit(element, root, shared)
      seen?.add(element)
    }
  }
  return layout
}

export function scan(roots: Root[], options: ReadOptions, memory?: Memory): Layout {
  try {
    return group(roots, options, memory)
  } catch (error) {
    if ((error as FormPayloadError).code !== 'path-conflict') throw error
    // A browser submits no disabled control, so one whose name is in the way is left out.
    const { tree } = group(roots, options, memory, () => true)
    return group(
      roots,
      options,
      memory,
      (parent, segments) => clashes(tree, [...pathOf(parent), ...segments]) || clashes(parent, segments),
    )
  }
}
