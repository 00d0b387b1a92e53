// What tells that a framework has removed an element, which stays on the page only for its exit animation.

const outros = new WeakSet<Element>()
const intros = new WeakSet<Element>()

/** For Svelte's `introstart`, `introend` and `outrostart`. */
export function noteSvelteEvent({ type, target }: Event): void {
  if (type === 'outrostart') outros.add(target as Element)
  if (type === 'introstart') intros.add(target as Element)
  else intros.delete(target as Element)
}

/** Svelte makes the element inert, as an app may. Before `outrostart`, it waits in an animation of nothing. */
function isInSvelteOutro(element: HTMLElement): boolean {
  const isEmpty = ({ effect }: Animation): boolean => !(effect as KeyframeEffect).getKeyframes().length
  // An intro that is drawn by script has such an animation too.
  const skipped = +intros.has(element)
  if (element.inert !== true) outros.delete(element)
  else if ((element as Partial<Element>).getAnimations?.().slice(skipped).some(isEmpty)) outros.add(element)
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
