import { once } from '../shapes/from-json-schema'
import { kindsOf, unfolder, type Json } from '../shapes/json-schema'

/** Says in JSON Schema what one of a library's schemas takes. It calls `read` for those inside. */
export type Describe<Node> = (node: Node, read: (node: Node) => Json) => Json

export const ANY: Json = {}
export const NULL: Json = { type: 'null' }
export const UNDEFINED: Json = { class: 'undefined' }

/** Reads a schema, each part once and only when it is asked for, since it may contain itself. */
export function readWith<Node extends object>(describe: Describe<Node>, root: Node): Json {
  const known = new WeakMap<Node, Json>()

  function read(node: Node): Json {
    const parts = once(() => {
      try {
        return [describe(node, read)]
      } catch {
        // A lazy schema may need the value, which there is none of yet.
        return [ANY]
      }
    })
    if (!known.has(node)) known.set(node, Object.defineProperty({}, 'anyOf', { get: parts }))
    return known.get(node)!
  }

  return read(root)
}

export function either(...anyOf: Json[]): Json {
  return { anyOf }
}

/** `value` may be a function that makes the default. */
export function withDefault(json: Json, value: unknown): Json {
  const get = (): unknown => (typeof value === 'function' ? (value as () => unknown)() : value)
  return Object.defineProperty(either(json), 'default', { get })
}

export function instanceOf(type: { name: string } | undefined): Json {
  return type ? { class: type.name } : ANY
}

const unfold = unfolder()

/** The same schema, but for the values of these kinds. */
export function without(json: Json, ...kinds: string[]): Json {
  const { options } = unfold(json)
  const kept = options.filter((option) => !kindsOf(option).every((kind) => kinds.includes(kind)))
  return kept.length < options.length ? either(...kept) : json
}

/** The object with these members. Each is required, unless it takes `undefined` or has a default. */
export function objectOf<Node>(members: Record<string, Node>, read: (node: Node) => Json, rest?: Json): Json {
  const properties = Object.fromEntries(Object.entries(members).map(([key, node]) => [key, read(node)]))
  const isRequired = (key: string): boolean => {
    const { options, passed } = unfold(properties[key])
    return (
      !passed.some((json) => 'default' in json) &&
      !options.flatMap(kindsOf).some((kind) => /^(undefined|any)$/.test(kind))
    )
  }
  const object: Json = { type: 'object', properties, additionalProperties: rest }
  return Object.defineProperty(object, 'required', {
    get: once(() => Object.keys(properties).filter(isRequired)),
  })
}

/** The values of a TypeScript enum, without the names that a numeric one maps back to. */
export function enumOf(members: Record<string, unknown>): Json {
  return {
    enum: Object.values(members).filter(
      (value) =>
        typeof members[value as string] !== 'number' || members[members[value as string] as string] !== value,
    ),
  }
}

/** The types that every library calls by these names. */
export function primitive(name: string): Json {
  if (/^(string|number|boolean|bigint|null|undefined)$/.test(name)) return { type: name }
  return name === 'date' ? { class: 'Date' } : name === 'file' || name === 'blob' ? { class: 'File' } : ANY
}

/** The listed values of a schema, for the keys of a record. */
export function listedIn(json: Json): string[] {
  return unfold(json)
    .options.flatMap((option) => option.enum ?? [])
    .map(String)
}
