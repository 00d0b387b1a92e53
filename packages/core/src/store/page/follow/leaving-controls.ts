import { builtin, NO_FORM, windowOf } from '../../../dom/builtin'
import { isLeaving, noteSvelteEvent } from '../../../dom/frameworks/transitions'
import type { Listeners } from '../../../dom/listeners'
import { findAll, MARKER } from '../../../dom/widgets/marker'
import { afterNextRender } from '../../batch'
import type { Page } from '../page'
import { protectUntilRender, syncPage } from '../sync/sync-page'

const CONTROLS = `input,select,textarea,[name]:not(form,fieldset),[${MARKER}]`

/** Finds the controls inside the elements that are `leaving`. When a whole form leaves, its store goes on. */
function controlsInside({ roots, guests }: Page, leaving: (element: Element) => boolean): Set<Element> {
  const known = new Map<Element | null, boolean>([[null, false]])
  let top: Element | null = roots[0] as Element
  while (top && !roots.every((root) => builtin(top!, 'contains')(root))) top = builtin(top, 'parentElement')
  known.set(top, false)

  function isInside(element: Element | null): boolean {
    if (!known.has(element))
      known.set(element, isInside(builtin(element!, 'parentElement')) || leaving(element!))
    return known.get(element)!
  }

  const found = new Set<Element>()
  for (const root of [...roots, ...guests])
    for (const control of findAll(root, CONTROLS))
      if (isInside(control.parentElement) || leaving(control)) found.add(control)
  return found
}

/** Whether a control that is new to the page has the name of one of the store's in `container`. */
function isBeingReplaced({ fields, roots }: Page, container: Element): boolean {
  const nameOf = (control: Element): string =>
    control.getAttribute(MARKER) ?? control.getAttribute('name') ?? ''
  const old = findAll(container, CONTROLS).filter((node) => fields.of(node))
  const names = new Set(old.map(nameOf).filter((name) => !name.endsWith('[]')))
  const all = roots.flatMap((root) => findAll(root, CONTROLS))
  return all.some((other) => !fields.of(other) && names.has(nameOf(other)) && !container.contains(other))
}

/** Takes the controls that are in an exit animation out of their form, and puts back those that stay after all. */
export function followLeaving(page: Page, listeners: Listeners, readLastEdits: () => void): void {
  /** With the `form` attribute that each had. */
  const disowned = new Map<Element, string | null>()
  /** The inert elements, and whether Svelte has had the time to show that one is leaving. */
  const inert = new WeakMap<Element, boolean>()
  const containers = new WeakSet<Element>()
  let stopped = false

  function lookAgain(element: Element): void {
    const { justSet } = page
    inert.set(element, false)
    void afterNextRender().then(() => {
      inert.set(element, true)
      // It may be leaving because of a command, whose values are then to be kept.
      if (!stopped) follow(() => justSet.forEach((path) => protectUntilRender(page, path)))
    })
  }

  function leaves(element: Element): boolean {
    const isInert = (element as HTMLElement).inert === true
    if (!isInert) inert.delete(element)
    else if (!inert.has(element)) lookAgain(element)
    const result =
      isLeaving(element) ||
      (isInert && !inert.get(element) && (containers.has(element) || isBeingReplaced(page, element)))
    if (result) containers.add(element)
    else containers.delete(element)
    return result
  }

  function restore(form: string | null, control: Element): void {
    if (form === null) control.removeAttribute('form')
    else control.setAttribute('form', form)
    disowned.delete(control)
  }

  /** Says whether any control has left or returned. */
  function update(): boolean {
    const leaving = controlsInside(page, leaves)
    const left = [...leaving].filter((control) => !disowned.has(control))
    const back = [...disowned].filter(([control]) => !leaving.has(control))
    for (const [control, form] of back) restore(form, control)
    for (const control of left) {
      disowned.set(control, control.getAttribute('form'))
      control.setAttribute('form', NO_FORM)
    }
    if (left.length) readLastEdits()
    for (const control of left) page.fields.forget(control)
    return left.length + back.length > 0
  }

  function follow(beforeSync?: () => void): void {
    page.batch.run(() => {
      if (!update()) return
      beforeSync?.()
      syncPage(page)
    })
  }

  // Vue puts its placeholder after the element that leaves.
  function digest(records: MutationRecord[]): void {
    const matters = (node: Node | null): boolean =>
      node instanceof view.Element &&
      (containers.has(node) || isLeaving(node) || (node as HTMLElement).inert === true)
    if (records.some((record) => matters(record.attributeName ? record.target : record.previousSibling)))
      follow()
  }

  function onOutro(event: Event): void {
    noteSvelteEvent(event)
    // Older versions of Svelte fire this in the middle of a render.
    queueMicrotask(() => stopped || follow())
  }

  const view = windowOf(page.roots[0]!)
  const observer = new view.MutationObserver(digest)
  for (const root of page.roots) {
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['class', 'style', 'inert'] })
    for (const type of ['introstart', 'introend']) listeners.on(root, type, noteSvelteEvent, true)
    listeners.on(root, 'outrostart', onOutro, true)
  }
  listeners.onStop(page.scanning.on(update))
  listeners.onStop(page.batch.commanding.on(() => digest(observer.takeRecords())))
  listeners.onStop(() => {
    stopped = true
    observer.disconnect()
    disowned.forEach(restore)
  })
}
