import type { NameNode } from '../../paths/name-tree'
import { DATE, NUMBER, type ValueType } from '../../values/value-types'
import type { Adapter, ReadOptions } from '../options'

/** The rows of the tables in `controls/`. */
export type Kind =
  'text' | 'emails' | 'file' | 'checkbox' | 'radio' | 'select' | 'submit' | 'custom' | 'widget' | 'marker'

/** What is known of a control that only a change to the markup can alter. */
export interface Control {
  /** Typed as an input for brevity; each kind uses only what its elements have. */
  element: HTMLInputElement
  name: string
  kind: Kind
  /** The `type` as the author wrote it, or the tag's own. */
  type: string
  /** What the browser's own type makes of the text. */
  native: ValueType | undefined
  /** It holds a list of values. */
  multiple: boolean
  disabled: boolean
  dataType: string | null
  adapter: Adapter | undefined
}

/** The controls that share one path. */
export type Field = NameNode<Control> & { members: [Control, ...Control[]] }

const NATIVE_TYPES = new Map([
  ['number', NUMBER],
  ['range', NUMBER],
  ['date', DATE],
  ['month', DATE],
  ['week', DATE],
  ['datetime-local', DATE],
])

export function isBox({ kind }: Control): boolean {
  return kind === 'checkbox' || kind === 'radio'
}

/** A control that adds to a list the values that are picked in it. */
export function isPicker(control: Control): boolean {
  return isBox(control) || (control.kind === 'select' && control.multiple)
}

/** Radios, or one checkbox, with at most one hidden input to fall back on: several controls, one value. */
export function isOneChoice({ members }: Field): boolean {
  let radios = 0
  let hidden = 0
  for (const { kind, type } of members) {
    if (type === 'hidden') hidden++
    else if (kind === 'radio') radios++
    else if (kind !== 'checkbox') return false
  }
  const boxes = members.length - hidden
  return hidden < 2 && (boxes === 1 || (boxes > 1 && radios === boxes))
}

function isFormAssociated(element: Element): boolean {
  return !!(element.constructor as { formAssociated?: boolean }).formAssociated
}

function kindOf(element: HTMLInputElement, tag: string, type: string): Kind | undefined {
  if (tag === 'input' || tag === 'button') {
    if (type === 'checkbox' || type === 'radio' || type === 'file' || type === 'submit') return type
    if (type === 'button' || type === 'reset' || type === 'image') return undefined
    return type === 'email' && element.multiple ? 'emails' : 'text'
  }
  if (tag === 'select') return tag
  if (tag === 'textarea' || tag === 'output') return 'text'
  if (!isFormAssociated(element)) return undefined
  return typeof element.checked === 'boolean' ? 'checkbox' : 'custom'
}

export function adapterOf(element: Element, { adapters }: ReadOptions): Adapter | undefined {
  return adapters?.find((candidate) => candidate.matches(element))
}

/** Describes an element, or gives `undefined` when it adds nothing to a payload. */
export function describeControl(element: HTMLInputElement, options: ReadOptions): Control | undefined {
  const tag = element.localName
  let type = tag === 'input' || tag === 'button' ? element.type : tag
  // Firefox and Safari have no month or week control, and call them text.
  const written = type === 'text' && element.getAttribute('type')?.toLowerCase()
  if (written === 'month' || written === 'week') type = written
  const adapter = adapterOf(element, options)
  const kind = adapter ? 'widget' : kindOf(element, tag, type)
  if (!kind || (kind === 'submit' && element !== options.submitter)) return undefined
  const renamed = options.nameOf?.(element)
  const name = renamed === undefined ? element.getAttribute('name') : renamed
  if (!name) return undefined
  return {
    element,
    name,
    kind,
    type,
    native: NATIVE_TYPES.get(type),
    multiple: kind === 'emails' || ((tag === 'select' || type === 'file') && element.multiple),
    disabled: type !== 'output' && element.hasAttribute('disabled'),
    dataType: element.getAttribute('data-type'),
    adapter,
  }
}
