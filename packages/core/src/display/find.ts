import { readField, type ReadOptions } from 'form-payload-kit'

export type Root = Element | DocumentFragment | Document

/** The controls that a key names, disabled ones included. */
export function controlsOf(root: Root, key: string, options: ReadOptions): Element[] {
  const found: Element[] = []
  readField(root, key, {
    ...options,
    disabled: true,
    strict: false,
    empty: 'keep',
    map: (_, { controls }) => void found.push(...controls),
  })
  return found
}

/** The first element with each id. An element has no `getElementById`, and a key is not a selector. */
export function elementsById(root: Root): Map<string, Element> {
  const elements = [...root.querySelectorAll('[id]')].reverse()
  // A control named `id` shadows its form's property.
  return new Map(elements.map((element) => [element.getAttribute('id')!, element]))
}

/** For a control that was found by its id: the options under which it is the field `value`. */
export function asField(element: Element, key: string, options: ReadOptions): ReadOptions | undefined {
  const { types, adapters } = options
  if (!element.matches('input,select,textarea,output') && !adapters?.some((one) => one.matches(element)))
    return undefined
  return {
    ...options,
    types: types && Object.hasOwn(types, key) ? { value: types[key]! } : undefined,
    nameOf: (control) => (control === element ? 'value' : null),
  }
}
