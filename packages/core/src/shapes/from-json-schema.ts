import { getOwn } from '../paths/access'
import { toKey, type Key } from '../paths/parse-name'
import { isPlain } from '../values/kinds'
import {
  AUTO,
  BIGINT,
  BOOLEAN,
  CHOICE,
  DATE,
  FILE,
  NUMBER,
  STRING,
  type ValueType,
} from '../values/value-types'
import { kindsOf, unfolder, valuesOf, type Json, type Part } from './json-schema'
import type { Shape } from './shape'

const TYPES: Partial<Record<string, ValueType>> = {
  number: NUMBER,
  bigint: BIGINT,
  boolean: BOOLEAN,
  Date: DATE,
  File: FILE,
  Blob: FILE,
}

export function once<Value>(make: () => Value): () => Value {
  let made: [Value] | undefined
  return () => (made ??= [make()])[0]
}

function typingOf(options: Json[], kinds: string[], nullable: boolean): Partial<Shape> {
  const texts = options.filter((json) => kindsOf(json).includes('string')).map(valuesOf)
  const listed = texts.every(Boolean)
  const takesEmptyText = texts.some((values) => values?.includes(''))
  if (kinds.length > 1) {
    const type = listed && kinds.every((kind) => /^(string|number|boolean)$/.test(kind)) ? AUTO : undefined
    return { type, takesEmptyText, otherTypes: kinds.flatMap((kind) => TYPES[kind] ?? []) }
  }
  if (kinds[0] !== 'string') return { type: TYPES[kinds[0]!] }
  return { type: takesEmptyText || !(listed || nullable) ? STRING : CHOICE, takesEmptyText }
}

/** What a JSON Schema says of each place. With `isEncoded`, it describes the values as they would be in JSON. */
export function toShape(root: Json, isEncoded = false): Shape {
  const unfold = unfolder(root)
  const ids = new Map<Json, number>()
  const made = new Map<string, Shape>()
  const defaultOf = (part: Part): Json | undefined => unfold(part).passed.find((json) => 'default' in json)
  const listedIn = (part: Part): unknown[] | undefined => {
    const lists = unfold(part).options.map(valuesOf)
    return lists.length && lists.every(Boolean) ? (lists as unknown[][]).flat() : undefined
  }

  /** A record with a fixed set of keys has members like any object. */
  function membersOf(json: Json): object {
    const keys = listedIn(json.propertyNames) ?? []
    return (
      json.properties ??
      json.prefixItems ??
      Object.fromEntries(keys.map((key): [string, Part] => [String(key), json.additionalProperties]))
    )
  }

  /** The branches of a union whose constants the value contradicts least. A tag outweighs a wrong choice. */
  function fitting(branches: Json[], value: unknown): Json[] {
    const misfits = branches.map(({ properties = {} }) =>
      Object.entries(properties).reduce((sum, [key, json]) => {
        const given = getOwn(value, key) ?? ''
        const listed = given === '' || typeof given === 'object' ? undefined : listedIn(json)
        return listed?.every((one) => String(one) !== `${given as string}`) ? sum + 1 / listed.length : sum
      }, 0),
    )
    const least = Math.min(...misfits)
    return branches.filter((_, at) => misfits[at] === least)
  }

  /** The inside is worked out when it is asked for, since a recursive schema may make itself anew without end. */
  function containerOf(branches: Json[], container: Shape['container']): Shape {
    const holds = (value: () => unknown, test: (json: Json) => unknown): boolean =>
      (branches.length > 1 ? fitting(branches, value()) : branches).every(test)
    const rest = once(() => shapeOf(branches.map((json) => json.items ?? json.additionalProperties)))
    const keys = once(() => {
      const members = branches.map(membersOf)
      const entries = [...new Set(members.flatMap(Object.keys))].map((key) => [
        toKey(key),
        shapeOf(members.map((each) => getOwn(each, key) as Part)),
      ])
      return new Map(entries.filter(([, shape]) => shape) as [Key, Shape][])
    })
    const required = new Map(branches.map((json) => [json, once(() => new Set(json.required))]))
    const requires = (json: Json, key: Key): boolean => required.get(json)!().has(`${key}`)
    return {
      source: 'schema',
      container,
      get rest() {
        return rest()
      },
      get keys() {
        return keys()
      },
      requires: (key, value) => holds(value, (json) => requires(json, key)),
      needs: (key, value) =>
        holds(
          () => value,
          (json) => requires(json, key) || defaultOf(getOwn(json.properties, key) as Part),
        ),
    }
  }

  function build(parts: Part[], options: Json[], isPreprocessed: boolean): Shape {
    const all = new Set(options.flatMap(kindsOf))
    const takesUndefined = all.delete('undefined')
    const nullable = all.delete('null')
    const [kind] = all.size === 1 ? all : []
    const ofKind = (wanted: string): Json[] => options.filter((json) => kindsOf(json).includes(wanted))
    const shape: Shape =
      kind === 'array' || kind === 'object'
        ? containerOf(ofKind(kind), kind)
        : {
            source: 'schema',
            ...typingOf(options, [...all], nullable),
            mayBeDate: isEncoded && kind === 'string',
          }
    const defaulted = parts.map(defaultOf).find(Boolean)
    const takesNull = (part: Part): boolean => !part || unfold(part).options.flatMap(kindsOf).includes('null')
    shape.nullable = nullable
    shape.takesUndefined = takesUndefined
    shape.takesNull = !isEncoded && parts.every(takesNull)
    shape.defaultValue = defaulted && ((): unknown => defaulted.default)
    // What is a box in one branch has to read as one.
    if (parts.length > 1 && all.has('boolean') && !kind) shape.type = undefined
    const [arrays, objects] = [ofKind('array'), ofKind('object')]
    if (arrays.length + objects.length > (kind ? 1 : 0))
      shape.narrow = (value) =>
        (isPlain(value) && shapeOf(Array.isArray(value) ? arrays : fitting(objects, value))) || shape
    // A box has no text to give, and neither has a group.
    const wantsText =
      isPreprocessed && (kind === 'array' ? !shape.rest?.container : /^(number|bigint|Date)$/.test(`${kind}`))
    return wantsText ? { source: 'schema', nullable, rest: shape.rest, preprocessed: shape } : shape
  }

  function shapeOf(parts: Part[]): Shape | undefined {
    const unfolded = parts.map(unfold)
    const options = [...new Set(unfolded.flatMap((each) => each.options))]
    if (!options.length) return undefined
    const id = parts
      .map((json) => typeof json === 'object' && (ids.get(json) ?? ids.set(json, ids.size).size - 1))
      .join()
    const isPreprocessed = unfolded.some(({ passed }) => passed.some((json) => json.preprocessed))
    if (!made.has(id)) made.set(id, build(parts, options, isPreprocessed))
    return made.get(id)
  }

  return shapeOf([root]) ?? { source: 'schema' }
}
