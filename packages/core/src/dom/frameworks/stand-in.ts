/** Whether an element is the hidden control that a component kit keeps behind its own. */
export function isStandIn(element: Element): boolean {
  return element.getAttribute('aria-hidden') === 'true'
}
