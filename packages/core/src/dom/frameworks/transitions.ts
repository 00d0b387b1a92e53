// What tells that a framework has removed an element, which stays on the page only for its exit animation.

const outros = new WeakSet<Element>()

/** For Svelte's `outrostart` event. */
export function noteOutro(element: Element): void {
  outros.add(element)
}

/** Svelte makes the element inert, as an app may. Before `outrostart`, it waits in an animation of nothing. */
function isInSvelteOutro(element: HTMLElement): boolean {
  const isEmpty = ({ effect }: Animation): boolean => !(effect as KeyframeEffect).getKeyframes().length
  if (element.inert !== true) outros.delete(element)
  else if ((element as Partial<Element>).getAnimations?.().some(isEmpty)) outros.add(element)
  return outros.has(element)
}

/** Vue keeps the callback that ends the transition on the element. One with `v-show` is only being hidden. */
function isInVueLeave(element: Element): boolean {
  const symbols = Object.getOwnPropertySymbols(element)
  const leave = symbols.find(({ description }) => description === '_leaveCb')
  return (
    !!leave && !!Reflect.get(element, leave) && !symbols.some(({ description }) => description === '_vod')
  )
}

export function isLeaving(element: Element): boolean {
  return isInVueLeave(element) || isInSvelteOutro(element as HTMLElement)
}
