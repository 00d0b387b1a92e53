import { associationListeners } from '../../dom/associations'
import { builtin, isForm, windowOf } from '../../dom/builtin'
import type { Root } from '../../dom/scan/source'
import { batch } from '../batch'
import type { Context } from '../context'
import type { Slot } from '../slot'
import { widgetsChanged } from './follow-widgets'
import { controlAround, OBSERVED, workFor, type Work } from './mutations'
import { reoffer } from './reoffer'
import { planShow } from './show'
import { sync } from './sync'
import { takeEdit } from './take'

export interface Observation {
  /** Starts on the roots that are new. */
  extend(): void
  stop(): void
}

/** The nodes to watch for a root. Controls with `form="id"` can be anywhere in its tree. */
export function reachOf(context: Context, root: Root): Node[] {
  const open = (isForm(root) && builtin(root, 'hasAttribute')('id')) || context.options.disabled === false
  return open ? [root, builtin(root, 'getRootNode')(), builtin(root, 'ownerDocument')!] : [root]
}

function doWork(context: Context, { rescan, reread, reoffered }: Work): void {
  if (rescan) sync(context, { reoffered: new Set([...reoffered].filter((slot) => !reread.has(slot))) })
  else if (!context.broken) {
    const wanted = new Map<Slot, unknown>()
    for (const slot of reread) takeEdit(context, slot)
    for (const slot of reoffered) reoffer(context, slot, wanted)
    if (wanted.size) planShow(context, wanted)()
  }
}

/** Follows the changes to the page that fire no event. `onRender` gets each batch of records. */
export function observe(context: Context, onRender: (records: MutationRecord[]) => void): Observation {
  const associated = new Set<Element>()
  const observed = new WeakSet<Node>()
  const observer = new (windowOf(context.roots[0]!).MutationObserver)(digest)
  let busy = false

  function digest(records: MutationRecord[]): void {
    const rescan = widgetsChanged(context)
    if (!records.length && !associated.size && !rescan) return
    batch(context, () => {
      const work = workFor(context, records, associated, rescan)
      associated.clear()
      busy = true
      try {
        doWork(context, work)
      } finally {
        busy = false
      }
      onRender(records)
    })
  }

  function flush(): void {
    if (!busy) digest(observer.takeRecords())
  }

  function noteAssociation(element: Element): void {
    const control = controlAround(context, element)
    if (control && associated.add(control).size === 1) queueMicrotask(flush)
  }

  context.flush = flush
  associationListeners.add(noteAssociation)
  return {
    extend() {
      for (const node of context.roots.flatMap((root) => reachOf(context, root))) {
        if (!observed.has(node)) observer.observe(node, OBSERVED)
        observed.add(node)
      }
    },
    stop() {
      observer.disconnect()
      associated.clear()
      associationListeners.delete(noteAssociation)
      context.flush = () => undefined
    },
  }
}
