import { associationListeners } from '../../../dom/associations'
import { builtin, isForm, windowOf } from '../../../dom/builtin'
import type { Root } from '../../../dom/scan/source'
import { Emitter } from '../../emitter'
import { readEdit } from '../fields/read-fields'
import { writeFields, type Writes } from '../fields/write-fields'
import type { Page } from '../page'
import { followChoices } from '../sync/choices-changed'
import { syncPage } from '../sync/sync-page'
import type { Listeners } from '../../../dom/listeners'
import { controlAround, OBSERVED, sortMutations, type Work } from './sort-mutations'
import { widgetsChanged } from './widgets'

interface MutationFollower {
  /** A batch of records has been taken in. */
  rendered: Emitter<[records: MutationRecord[]]>
  observe: (node: Node) => void
  flush: () => void
  /** Reads a control soon, after a change that made no record. */
  reread: (element: Element) => void
}

/** The nodes to watch for a root. Controls with `form="id"` can be anywhere in its tree. */
export function reachOf({ options }: Page, root: Root): Node[] {
  const open = (isForm(root) && builtin(root, 'hasAttribute')('id')) || options.disabled === false
  return open ? [root, builtin(root, 'getRootNode')(), builtin(root, 'ownerDocument')!] : [root]
}

function doWork(page: Page, { rescan, reread, rechosen }: Work): void {
  if (rescan) syncPage(page, { rechosen: new Set([...rechosen].filter((field) => !reread.has(field))) })
  else if (!page.broken) {
    const writes: Writes = new Map()
    for (const field of reread) readEdit(page, field)
    for (const field of rechosen) followChoices(page, field, writes)
    if (writes.size) writeFields(page, writes)
  }
}

/** Follows the changes to the page that fire no event. */
export function followMutations(page: Page, listeners: Listeners): MutationFollower {
  const rendered: MutationFollower['rendered'] = new Emitter()
  const associated = new Set<Element>()
  const observed = new WeakSet<Node>()
  const observer = new (windowOf(page.roots[0]!).MutationObserver)(digest)
  let busy = false

  function digest(records: MutationRecord[]): void {
    const rescan = widgetsChanged(page)
    if (!records.length && !associated.size && !rescan) return
    page.batch.run(() => {
      const work = sortMutations(page, records, associated, rescan)
      associated.clear()
      busy = true
      try {
        doWork(page, work)
      } finally {
        busy = false
      }
      rendered.emit(records)
    })
  }

  function flush(): void {
    if (!busy) digest(observer.takeRecords())
  }

  function reread(element: Element): void {
    const control = controlAround(page, element)
    if (control && associated.add(control).size === 1) queueMicrotask(flush)
  }

  associationListeners.add(reread)
  listeners.onStop(page.batch.commanding.on(flush))
  listeners.onStop(() => {
    observer.disconnect()
    associated.clear()
    associationListeners.delete(reread)
  })
  return {
    rendered,
    flush,
    reread,
    observe(node) {
      if (!observed.has(node)) observer.observe(node, OBSERVED)
      observed.add(node)
    },
  }
}
