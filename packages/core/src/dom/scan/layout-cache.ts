import { builtin, isForm, windowOf } from '../builtin'
import type { ReadOptions } from '../options'
import { LAYOUT_ATTRIBUTES, scan, SCOPES, type Layout, type Memory } from './scan'
import type { Root } from './source'

interface Cached extends Memory {
  layout: Layout | undefined
  /** The form, and its controls that are outside it. */
  anchors: Node[]
  observer: MutationObserver
  /** What the layout depends on that makes no mutation record. */
  facts: unknown[]
  length: number
  /** How many changes the page has had since the last read. */
  unread: number
}

/** A form that is read once must not slow its page for good. */
const MAX_UNREAD = 1000

const cache = new WeakMap<Root, Cached>()
/** Each has an observer on the whole page, so only the last few forms are kept. */
const recent: WeakRef<Root>[] = []

function forget(form: Root): void {
  cache.get(form)?.observer.disconnect()
  cache.delete(form)
}

/** Drops what some changes to the page have outdated. */
function digest(form: HTMLFormElement, cached: Cached, records: MutationRecord[]): void {
  const holdsAnchor = (node: Node): boolean =>
    cached.anchors.some((anchor) => builtin(node, 'contains')(anchor))
  if ((cached.unread += records.length) > MAX_UNREAD || builtin(form, 'getRootNode')() !== cached.facts[0])
    return forget(form)
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    const moved = [...addedNodes, ...removedNodes].filter(
      (node) => builtin(node, 'nodeType') === 1,
    ) as Element[]
    if (attributeName) {
      cached.described.delete(target)
      cached.isFlat = false
    }
    // What was off the page may have changed unseen.
    for (const node of addedNodes.length ? moved : [])
      for (const element of [node, ...builtin(node, 'querySelectorAll')('*')]) {
        cached.described.delete(element)
        cached.isFlat &&= !builtin(element, 'matches')(SCOPES)
      }
    // A fieldset's first legend is spared from its `disabled`.
    const isAround = (attributeName ?? builtin(target, 'nodeName') === 'FIELDSET') && holdsAnchor(target)
    const isInside = (attributeName ?? moved.length) && builtin(form, 'contains')(target)
    if (isInside || isAround || moved.some(holdsAnchor)) cached.layout = undefined
  }
}

function watch(form: HTMLFormElement, facts: unknown[]): Cached | undefined {
  const Observer = windowOf(form).MutationObserver as typeof MutationObserver | undefined
  forget(form)
  if (!Observer) return undefined
  const observer = new Observer((records) => digest(form, cached, records))
  const cached: Cached = {
    layout: undefined,
    described: new WeakMap(),
    anchors: [],
    observer,
    facts,
    length: 0,
    unread: 0,
  }
  observer.observe(facts[0] as Node, { subtree: true, childList: true, attributeFilter: LAYOUT_ATTRIBUTES })
  cache.set(form, cached)
  const oldest = recent.push(new WeakRef(form)) > 32 && recent.shift()!.deref()
  if (oldest && oldest !== form) forget(oldest)
  return cached
}

/** The layout of the roots. That of a lone form is kept until its controls, or what is around them, change. */
export function layoutOf(roots: Root[], options: ReadOptions): Layout {
  const [form] = roots
  const reusable = roots.length === 1 && !options.nameOf && !options.adapters?.length
  if (!form || !reusable || !isForm(form)) return scan(roots, options)

  // A detached tree can be moved unobserved.
  const facts = [builtin(form, 'getRootNode')(), options.nested, options.strict, options.submitter ?? null]
  let cached = cache.get(form)
  if (cached) digest(form, cached, cached.observer.takeRecords())
  if (!cache.get(form)?.facts.every((fact, index) => fact === facts[index])) cached = watch(form, facts)
  if (!cached) return scan(roots, options)
  cached.unread = 0
  // A custom element joins `elements` when it is defined, and so does a control that names the form from afar.
  const elements = builtin(form, 'elements')
  if (cached.layout && !cached.layout.hasOpaque && cached.length === elements.length) return cached.layout
  const contains = builtin(form, 'contains')
  cached.length = elements.length
  cached.layout = undefined
  // Those outside come before all that are inside, or after.
  const outside = (from: number, step: number): Element[] => {
    const found: Element[] = []
    for (let at = from; elements[at] && !contains(elements[at]!); at += step) found.push(elements[at]!)
    return found
  }
  cached.anchors = [form, ...outside(0, 1), ...outside(elements.length - 1, -1)]
  return (cached.layout = scan(roots, options, cached))
}
