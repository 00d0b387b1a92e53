import type { VNode } from 'vue'
import { MARKER, type BindElement } from '../../core/src/binding'

/** The outermost elements that a vnode renders in place. What it teleports is its popup. */
function elementsOf({ component, children, el, type }: VNode): Element[] {
  if (component) return elementsOf(component.subTree)
  if (typeof type === 'string') return [el as Element]
  return typeof type === 'symbol' && Array.isArray(children) ? (children as VNode[]).flatMap(elementsOf) : []
}

/**
 * Attributes that bind the elements of whatever they are put on. A kit may pass attributes to an inner part, to
 * its popup or to nothing, but Vue calls a vnode's hooks all the same. So these also put the marker where it belongs.
 */
export function bindingHooks(bind: BindElement): object {
  const bound = new WeakMap<object, { elements: Element[]; stops: (() => void)[] }>()
  const ownerOf = (vnode: VNode): object => vnode.component ?? vnode.el!

  function release(vnode: VNode): void {
    for (const stop of bound.get(ownerOf(vnode))?.stops ?? []) stop()
  }

  function update(vnode: VNode): void {
    const elements = elementsOf(vnode)
    const path = vnode.props?.[MARKER] as string | undefined
    for (const element of path === undefined ? [] : elements)
      if (element.getAttribute(MARKER) !== path) element.setAttribute(MARKER, path!)
    const before = bound.get(ownerOf(vnode))?.elements
    if (before?.length === elements.length && before.every((element, at) => element === elements[at])) return
    release(vnode)
    bound.set(ownerOf(vnode), { elements, stops: elements.map(bind) })
  }

  return { onVnodeMounted: update, onVnodeUpdated: update, onVnodeBeforeUnmount: release }
}
