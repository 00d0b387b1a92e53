import { FormPayloadError } from '../error'
import type { Payload } from '../paths/access'
import { assertSafe, toKey, type Key } from '../paths/parse-name'
import { joinKey } from '../paths/path'
import { trimText } from '../shapes/assemble'
import { typedBySender } from '../shapes/settle-branches'
import { fieldShape, shapesAt, type Shapes } from '../shapes/shape'
import { isPlain } from '../values/kinds'
import { AUTO, BIGINT, CHOICE, JSON_TEXT, STRING } from '../values/value-types'
import { convertText, type Parsing } from './entry-value'
import { assertNameLength } from './limits'

export function convertAll(
  container: Record<Key, unknown>,
  name: string,
  shapes: Shapes,
  parsing: Parsing,
  parent?: Key,
): void {
  for (const [text, value] of Object.entries(container)) {
    assertNameLength(text)
    const key = toKey(text)
    const path = joinKey(name, key)
    assertNameLength(path)
    assertSafe(parent, key, path)
    const inner = shapesAt(shapes, key)
    const shape = fieldShape(inner)
    // JSON can say `null` for itself, so its `""` is text.
    const type = shape?.type && !(shape.type === CHOICE && shape.source === 'schema') ? shape.type : STRING
    if (isPlain(value)) convertAll(value, path, type === STRING ? inner : [], parsing, key)
    else if (type === BIGINT && Number.isSafeInteger(value)) container[key] = BigInt(value as number)
    else if (typeof value === 'string' && type !== JSON_TEXT && type !== AUTO) {
      container[key] = convertText(trimText(value, parsing.options.trim), type, path, parsing)
    }
  }
}

/** Converts the strings in a JSON body by their types, in place, so that a Date survives. Fills nothing in. */
export function convertJson(json: unknown, shapes: Shapes, parsing: Parsing): Payload {
  if (!isPlain(json) || Array.isArray(json)) {
    throw new FormPayloadError('bad-request', 'The JSON body is not an object. Send { "name": value }.')
  }
  convertAll(json, '', shapes, parsing)
  typedBySender.add(json)
  return json
}
