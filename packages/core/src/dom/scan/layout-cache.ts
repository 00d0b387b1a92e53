import { builtin, isForm, windowOf } from '../builtin'
import type { ReadOptions } from '../options'
import { LAYOUT_ATTRIBUTES, scan, type Layout } from './scan'
import type { Root } from './source'

interface Cached {
  layout: Layout
  observer: MutationObserver
  /** What the layout depends on that makes no mutation record. */
  facts: unknown[]
}

const cache = new WeakMap<Root, Cached>()

function forget(form: Root): void {
  cache.get(form)?.observer.disconnect()
  cache.delete(form)
}

/** The layout of the roots. That of a lone form is kept until the first change to the tree around it. */
export function layoutOf(roots: Root[], options: ReadOptions): Layout {
  const [form] = roots
  const reusable = roots.length === 1 && !options.nameOf && !options.adapters?.length
  if (!form || !reusable || !isForm(form)) return scan(roots, options)

  const tree = builtin(form, 'getRootNode')()
  // A custom element joins `elements` when it is defined, and a detached tree can be moved unobserved.
  const facts = [
    tree,
    builtin(form, 'elements').length,
    options.nested,
    options.strict,
    options.submitter ?? null,
  ]
  const cached = cache.get(form)
  if (cached?.facts.every((fact, index) => fact === facts[index]) && !cached.observer.takeRecords().length) {
    return cached.layout
  }
  forget(form)
  const layout = scan(roots, options)
  const Observer = windowOf(form).MutationObserver as typeof MutationObserver | undefined
  if (Observer) {
    const observer = new Observer(() => {
      forget(form)
    })
    observer.observe(tree, { subtree: true, childList: true, attributeFilter: LAYOUT_ATTRIBUTES })
    cache.set(form, { layout, observer, facts })
  }
  return layout
}
