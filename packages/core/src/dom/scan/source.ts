import { FormPayloadError } from '../../error'
import { builtin, formOf, isForm } from '../builtin'

/** Something that holds controls: a form, any other element, a shadow root or a document. */
export type Root = Element | DocumentFragment | Document

/** A root, a list of roots (a NodeList or a jQuery collection will do), or an event from a form. */
export type FormSource = Root | ArrayLike<Root> | Iterable<Root> | Event

export function isRoot(value: unknown): value is Root {
  return typeof value === 'object' && !!value && [1, 9, 11].includes(builtin(value as Node, 'nodeType'))
}

function isEvent(source: unknown): source is Partial<SubmitEvent> & { nativeEvent?: SubmitEvent } {
  return typeof source === 'object' && !!source && !isRoot(source) && 'preventDefault' in source
}

/** The button that an event pressed, if the source is one. */
export function submitterOf(source: FormSource): Element | null | undefined {
  if (!isEvent(source)) return undefined
  const { submitter, type, target } =
    (source as { nativeEvent?: SubmitEvent }).nativeEvent ?? (source as SubmitEvent)
  return type === 'click' && isRoot(target)
    ? builtin(target as Element, 'closest')('button,input')
    : submitter
}

export function rootsOf(source: FormSource): Root[] {
  let roots: unknown[] = [source]
  if (isEvent(source)) {
    // After an await, currentTarget is null, and in a shadow tree so is target.
    const target = (source.target ?? submitterOf(source)) as Element | null
    const control = isRoot(target) && !isForm(target) ? (submitterOf(source) ?? target) : target
    roots = [(isRoot(control) && formOf(control)) || source.currentTarget]
  } else if (typeof source === 'object' && (source as unknown) && !isRoot(source)) {
    if ('length' in source || Symbol.iterator in source) roots = Array.from(source)
  }
  if (roots.every(isRoot)) return roots
  throw new FormPayloadError(
    'bad-source',
    'Expected a form, an element, a list of them or an event. Is it mounted?',
  )
}
