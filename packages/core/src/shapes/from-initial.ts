import { toKey } from '../paths/parse-name'
import { isBranch } from '../values/copy'
import { isDate } from '../values/kinds'
import { BIGINT, BOOLEAN, DATE, NUMBER, STRING, type ValueType } from '../values/value-types'
import { growShape, type Shape } from './shape'

const TYPES: Partial<Record<string, ValueType>> = {
  number: NUMBER,
  bigint: BIGINT,
  boolean: BOOLEAN,
  string: STRING,
}

/** Adds what a sample value shows to a shape. A `null` shows nothing, so an earlier sample still counts. */
export function learnShape(shape: Shape, sample: unknown, above: unknown[] = []): void {
  const type = isDate(sample) ? DATE : TYPES[typeof sample]
  if (type) shape.type = type
  if (!isBranch(sample) || above.includes(sample)) return
  const inner = [...above, sample]
  if (Array.isArray(sample)) {
    const item = growShape(shape, null)
    for (const row of sample) learnShape(item, row, inner)
  } else {
    shape.container = 'object'
    for (const [key, value] of Object.entries(sample)) {
      if (value !== null) learnShape(growShape(shape, toKey(key)), value, inner)
    }
  }
}
