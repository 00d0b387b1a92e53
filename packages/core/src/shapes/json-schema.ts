import { getOwn } from '../paths/access'

/** The keywords of JSON Schema that say what type a value has. The readers in `schemas/` speak it too. */
export interface Json {
  $ref?: string
  anyOf?: Json[]
  oneOf?: Json[]
  allOf?: Json[]
  type?: string | string[]
  const?: unknown
  enum?: unknown[]
  format?: string
  default?: unknown
  properties?: Record<string, Json>
  propertyNames?: Json
  required?: string[]
  additionalProperties?: Json | boolean
  items?: Json | boolean
  prefixItems?: Json[]
  /** Ours: the class or type of a value that JSON has no type for. */
  class?: string
  /** Ours: a function sees the value first. */
  preprocessed?: boolean
}

export type Part = Json | boolean | undefined

export function valuesOf(json: Json): unknown[] | undefined {
  return json.enum ?? ('const' in json ? [json.const] : undefined)
}

/** `'any'` where the schema does not say. */
export function kindsOf(json: Json): string[] {
  if (json.class ?? json.format === 'binary') return [json.class ?? 'File']
  const kinds =
    valuesOf(json)?.map((value) => (value === null ? 'null' : typeof value)) ?? [json.type ?? 'any'].flat()
  return kinds.map((kind) => (kind === 'integer' ? 'number' : kind))
}

/** What meets both of two plain schemas, as far as types go. */
function intersect(a: Json, b: Json): Json {
  if (typeof a.items === 'object' && typeof b.items === 'object')
    return { ...a, items: { allOf: [a.items, b.items] } }
  if (!a.properties || !b.properties) return b.properties || kindsOf(a)[0] === 'any' ? b : a
  const shared = Object.keys(a.properties).filter((key) => Object.hasOwn(b.properties!, key))
  const both = shared.map((key): [string, Json] => [
    key,
    { allOf: [a.properties![key]!, b.properties![key]!] },
  ])
  return {
    type: 'object',
    properties: { ...a.properties, ...b.properties, ...Object.fromEntries(both) },
    required: [...(a.required ?? []), ...(b.required ?? [])],
  }
}

/** What a schema is made of: the plain schemas that it chooses from, and all that it passes on the way to them. */
export interface Unfolded {
  options: Json[]
  passed: Json[]
}

/** Gives a function that sees through references, unions and intersections below `root`. */
export function unfolder(root?: Json): (json: Part) => Unfolded {
  // Remembered, so that a recursive schema meets the same objects again.
  const known = new WeakMap<Json, Unfolded>()

  return function unfold(json): Unfolded {
    if (typeof json !== 'object') return { options: [], passed: [] }
    if (known.has(json)) return known.get(json)!
    known.set(json, unfold(undefined))
    const steps = json.$ref
      ?.split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
    const inner = steps
      ? [(steps.reduce(getOwn, root) ?? {}) as Json]
      : (json.anyOf ?? json.oneOf ?? json.allOf)
    const parts = json.properties ? undefined : inner?.map(unfold)
    const lists = parts?.map(({ options }) => options) ?? [[json]]
    const options = json.allOf
      ? lists.reduce((all, list) => all.flatMap((a) => list.map((b) => intersect(a, b))), [{}])
      : lists.flat()
    known.set(json, { options, passed: [json, ...(parts ?? []).flatMap(({ passed }) => passed)] })
    return known.get(json)!
  }
}
