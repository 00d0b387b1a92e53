import { builtin } from '../../dom/builtin'
import type { Page } from '../page/page'
import { refresh } from '../page/sync/sync-page'

/** Makes an element count wherever it is rendered, until the returned function is called. */
export type BindElement = (element: Element) => () => void

/** Tells the page which of the elements that are bound through fields are outside its roots, as in a portal. */
export function followGuests(page: Page): BindElement {
  const bound = new Set<Element>()
  let isQueued = false

  function findGuests(): Element[] {
    const isGuest = (element: Element): boolean =>
      element.isConnected && !page.roots.some((root) => builtin(root, 'contains')(element))
    return [...bound].filter(isGuest)
  }

  // A portal may move its content just after rendering it.
  function lookSoon(): void {
    if (isQueued) return
    isQueued = true
    queueMicrotask(() => {
      isQueued = false
      const guests = page.roots.length ? findGuests() : page.guests
      if (guests.length !== page.guests.length || guests.some((guest, at) => guest !== page.guests[at]))
        refresh(page)
    })
  }

  page.findingGuests.on(() => page.setGuests(findGuests()))
  return (element) => {
    bound.add(element)
    lookSoon()
    return () => {
      bound.delete(element)
      lookSoon()
    }
  }
}
