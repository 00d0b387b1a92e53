import { FormPayloadError } from '../error'
import { isObject } from '../paths/access'
import { assertSafe, toKey, type Key } from '../paths/parse-name'
import { joinKey, quoteKey } from '../paths/path'
import { declaredShapes, fieldShape, shapesAt, type Shapes, type TypeOptions } from '../shapes/shape'
import { formatText } from '../values/format-text'
import { isBlank, isDate, isFile, isPlain } from '../values/kinds'
import { JSON_TEXT } from '../values/value-types'

export type Entry = [name: string, value: string | File]

function cannotSend(name: string, mend: string): FormPayloadError {
  return new FormPayloadError('bad-value', `"${name}" cannot be sent as text. ${mend}`)
}

/** An empty list goes as one blank, which tells it from a missing one, if it has a type or with `blankLists`. */
export function entriesOf(
  payload: object,
  rootShapes: Shapes,
  nested?: boolean,
  blankLists?: boolean,
): Entry[] {
  const entries: Entry[] = []
  const above = new Set<unknown>()

  function nameOf(parent: string, key: Key, inArray: boolean): string {
    if (nested === false) return parent || `${key}`
    // A number that is a key must not come back as a position.
    return parent && !inArray && typeof key === 'number' ? parent + quoteKey(`${key}`) : joinKey(parent, key)
  }

  function addAll(container: object, name: string, shapes: Shapes, blank: boolean, parent?: Key): void {
    if (above.has(container)) throw cannotSend(name, 'It contains itself: send its id instead.')
    above.add(container)
    const inArray = Array.isArray(container)
    for (const [text, item] of Object.entries(container)) {
      const key = toKey(text)
      const args = [item, nameOf(name, key, inArray), shapesAt(shapes, key)] as const
      const { length } = entries
      assertSafe(parent, key, args[1])
      add(...args, blank, key)
      // A row that sends nothing would vanish.
      if (inArray && !blank && entries.length === length) add(...args, true, key)
    }
    above.delete(container)
  }

  function add(value: unknown, name: string, shapes: Shapes, blank: boolean, key: Key): void {
    if (value === undefined) return
    const shape = fieldShape(shapes)
    const type = shape?.type
    const whole = !!type?.format || type === JSON_TEXT
    if (isFile(value)) entries.push([name, value])
    else if (!whole && (blank || (shape && !type)) && isBlank(value)) entries.push([name, ''])
    else if (!whole && (isPlain(value) || (isObject(value) && !isDate(value) && Object.keys(value).length))) {
      if (nested === false && !Array.isArray(value))
        throw cannotSend(name, 'Give it a type, or leave `nested` on.')
      addAll(value, name, shapes, blank, key)
    } else {
      const text = formatText(value, type, name)
      if (text === undefined) throw cannotSend(name, 'Give it a codec in `types`, or convert it first.')
      entries.push([name, text])
    }
  }

  addAll(payload, '', rootShapes, !!blankLists)
  return entries
}

/** The inverse of `parseEntries`: a payload as `[name, value]` pairs, with canonical names. `null` is blank. */
export function toEntries(payload: object, options: TypeOptions = {}): Entry[] {
  if (!isObject(payload))
    throw new FormPayloadError('bad-value', 'toEntries needs a payload, which is an object.')
  return entriesOf(payload, declaredShapes(options), options.nested)
}

/** A payload as a body for `fetch`. */
export function toFormData(payload: object, options?: TypeOptions): FormData {
  const body = new FormData()
  for (const [name, value] of toEntries(payload, options)) body.append(name, value)
  return body
}
