/** A member of a node, taken from its prototype: a control named `elements` or `reset` shadows the form's. */
export function builtin<Owner extends object, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
): Owner[Name] {
  const member: unknown = Reflect.get((Object.getPrototypeOf(owner) ?? owner) as object, name, owner)
  return (typeof member === 'function' ? member.bind(owner) : member) as Owner[Name]
}

export function isForm(node: Node): node is HTMLFormElement {
  return builtin(node, 'nodeName').toLowerCase() === 'form'
}

/** The node's own window, since it may be in an iframe, or in jsdom with no globals set. */
export function windowOf(node: Node): typeof globalThis {
  return builtin(builtin(node, 'ownerDocument') ?? (node as Document), 'defaultView') ?? globalThis
}

/** The form that owns a control. Custom elements need not expose theirs. */
export function formOf(element: Element): HTMLFormElement | null {
  if (isForm(element)) return element
  const { form } = element as { form?: HTMLFormElement | string | null }
  if (typeof form === 'object') return form
  const id = element.getAttribute('form')
  const tree = element.getRootNode() as Partial<Document>
  return id ? ((tree.getElementById?.(id) ?? null) as HTMLFormElement | null) : element.closest('form')
}

/** The form that a root is, or is in. */
export function formAround(root: Node): HTMLFormElement | null {
  return 'localName' in root ? formOf(root as Element) : null
}

export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Partial<Document>).activeElement === element
}

/** As a `form` attribute, this takes a control out of its form, for the browser too. */
export const NO_FORM = '-'

export function isDisowned(control: Element): boolean {
  return control.getAttribute('form') === NO_FORM
}
