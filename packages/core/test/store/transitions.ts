const LEAVE = Symbol('_leaveCb')

/** Marks an element as Vue does for a leave transition. The scenarios prove that with the real one. */
export function startLeaving(element: Element) {
  Object.assign(element, { [LEAVE]: () => element.remove() }).classList.add('leaving')
}

export function cancelLeaving(element: Element) {
  Object.assign(element, { [LEAVE]: undefined }).classList.remove('leaving')
}
