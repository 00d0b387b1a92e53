import { countListener, findAll, isRoot, type Root } from './roots'

const CONTROL = '[data-intent],[data-role=event i]'
/** A click on these would leave the page. */
const LEAVES = 'a[href],button:not([type=reset]),input[type=submit],input[type=image]'

function triggerOf(control: Element): string {
  return control.getAttribute('data-trigger')?.trim() || (control.localName === 'form' ? 'submit' : 'click')
}

function controlFor(root: Root, event: Event): Element | undefined {
  for (const node of event.composedPath() as Element[]) {
    if (node !== root && isRoot(node)) break
    if (node.nodeType === 1 && node.matches(CONTROL) && triggerOf(node) === event.type) return node
    if (node === root || !event.bubbles) break
  }
  return undefined
}

/** Calls `fire` when one of the root's own controls gets its trigger. Returns how to stop. */
export function delegate(root: Root, fire: (control: Element, event: Event) => void): () => void {
  const types = new Set<string>()

  function handle(event: Event): void {
    // A form store prevents the submit of an invalid form.
    const control = !event.defaultPrevented && controlFor(root, event)
    if (!control || control.matches(':disabled')) return
    const pressed = event.type === 'click' && (event.composedPath()[0] as Element).closest(LEAVES)
    if (pressed || event.type === 'submit') event.preventDefault()
    fire(control, event)
  }

  // An event that does not bubble passes the root only on its way down.
  const capture = (event: Event): void => (event.bubbles ? undefined : handle(event))
  const bubble = (event: Event): void => (event.bubbles ? handle(event) : undefined)

  function listen(type: string): void {
    types.add(type)
    root.addEventListener(type, capture, true)
    root.addEventListener(type, bubble)
  }

  function discover(node: Root): void {
    for (const control of findAll(node, '[data-trigger]')) listen(triggerOf(control))
  }

  const view = (root.ownerDocument ?? root).defaultView ?? globalThis
  const observer = new view.MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      for (const node of type === 'attributes' ? [target] : addedNodes)
        if (node.nodeType === 1) discover(node as Element)
    }
  })
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['data-trigger'] })
  listen('click')
  listen('submit')
  discover(root)
  countListener(root, 1)

  return () => {
    if (types.size) countListener(root, -1)
    observer.disconnect()
    for (const type of types) {
      root.removeEventListener(type, capture, true)
      root.removeEventListener(type, bubble)
    }
    types.clear()
  }
}
