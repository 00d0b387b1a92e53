import { readForm, writeForm, type WriteOptions, type WriteResult } from 'form-payload-kit'
import { setAttribute, type Attributes } from './attributes'
import { writeContent } from './content'
import { asField, controlsOf, elementsById, type Root } from './find'

/** The options of `writeForm`, and two more. */
export interface PopulateOptions extends WriteOptions {
  /** Attributes for the controls or the element that each key finds. They are set before the values. */
  attributes?: Record<string, Attributes>
  /** Treat the values as markup. Only for markup that you trust. Default `false`. */
  html?: boolean
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** Whether an id is below a `null`, or in a row past the end of a list. */
function isGone(id: string, path: string, value: unknown): boolean {
  const rest = id.startsWith(path) ? id.slice(path.length) : ''
  return Array.isArray(value) ? Number(/^\[(\d+)]/.exec(rest)?.[1]) >= value.length : /^[.[]/.test(rest)
}

function fieldPaths(root: Root, options: WriteOptions): Set<string> {
  const paths = new Set<string>()
  const everything = { ...options, disabled: true, strict: false, empty: 'keep' } as const
  readForm(root, { ...everything, map: (_, { path }) => void paths.add(path) })
  return paths
}

/**
 * Shows a record. Each key goes to the controls with that name, else to the element with that id.
 * `unmatched` lists what found no place or was refused, an attribute as `key@name`.
 */
export function populate(root: Root, values: object, options: PopulateOptions = {}): WriteResult {
  const fields = fieldPaths(root, options)
  const byId = elementsById(root)
  const shown: [key: string, value: unknown][] = []
  const refused: string[] = []

  /** Takes out what elements show, and returns the rest. An object that loses nothing keeps its identity. */
  function divide(value: unknown, path: string, above: unknown[]): unknown {
    if (value === undefined || fields.has(path) || above.includes(value)) return value
    const list = Array.isArray(value)
    const hasParts = list ? value.some(isRecord) : isRecord(value)
    const isFree = (id: string): boolean => !controlsOf(root, id, options).length
    const emptied =
      value === null || list ? [...byId.keys()].filter((id) => isGone(id, path, value) && isFree(id)) : []
    for (const id of emptied) shown.push([id, null])
    const whole = !hasParts && byId.has(path) && isFree(path)
    if (whole) shown.push([path, value])
    if (whole || (emptied.length && !(value as unknown[] | null)?.length && isFree(path))) return undefined
    if (!list && !hasParts) return value

    const given = Object.entries(value as object)
    const rest = given.map(([key, item]) => {
      const itemPath = list ? `${path}[${key}]` : path ? `${path}.${key}` : key
      return [key, divide(item, itemPath, [...above, value])] as const
    })
    if (rest.every(([, item], index) => Object.is(item, given[index]![1]))) return value
    return list ? Object.assign([], Object.fromEntries(rest)) : Object.fromEntries(rest)
  }

  function show(key: string, value: unknown): boolean {
    const element = byId.get(key)!
    const field = asField(element, key, options)
    return field
      ? !writeForm(element, { value }, field).unmatched.length
      : writeContent(element, value, options)
  }

  const rest = divide(values, '', []) as object
  for (const [key, attributes] of Object.entries(options.attributes ?? {})) {
    const elements = controlsOf(root, key, options)
    if (!elements.length && byId.has(key)) elements.push(byId.get(key)!)
    for (const [name, value] of Object.entries(attributes)) {
      if (!elements.length || !elements.every((element) => setAttribute(element, name, value)))
        refused.push(`${key}@${name}`)
    }
  }
  const { unmatched } = writeForm(root, rest, options)
  for (const [key, value] of shown) if (!show(key, value)) unmatched.push(key)
  return { unmatched: [...unmatched, ...refused] }
}
