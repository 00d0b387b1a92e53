import { readField, type ReadOptions } from 'form-payload-kit'
import { readContent } from './content'
import { asField, controlsOf, elementsById, type Root } from './find'

/** The options of `readForm`, and one more. Disabled controls count unless `disabled` is `false`. */
export interface ExtractOptions extends ReadOptions {
  /** Read an element's markup instead of its text. Default `false`. */
  html?: boolean
}

/** Reads each key from the controls with that name, else the element with that id. Others are left out. */
export function extract<Key extends string>(
  root: Root,
  keys: readonly Key[],
  options: ExtractOptions = {},
): Partial<Record<Key, unknown>> {
  options = { ...options, disabled: options.disabled ?? true }
  const byId = elementsById(root)

  function read(key: string): unknown {
    const element = byId.get(key)
    if (!element || controlsOf(root, key, options).length) return readField(root, key, options)
    const field = asField(element, key, options)
    return field ? readField(element, 'value', field) : readContent(element, options)
  }

  const entries = keys.map((key) => [key, read(key)] as const).filter(([, value]) => value !== undefined)
  return Object.fromEntries(entries) as Partial<Record<Key, unknown>>
}
