import { fieldShape, type Shapes } from '../shapes/shape'
import { DATE, isListType, NUMBER, resolveType, STRING, type ValueType } from '../values/value-types'
import type { Control, Field } from './control'
import type { ReadOptions } from './options'

const NATIVE_TYPES = new Map([
  ['number', NUMBER],
  ['range', NUMBER],
  ['date', DATE],
  ['month', DATE],
  ['week', DATE],
  ['datetime-local', DATE],
])

/** One `data-type` serves all the controls of a field. */
function dataTypeOf(field: Field, options: ReadOptions): string | undefined {
  if (options.coerce === false) return undefined
  for (const { dataType } of field.members) if (dataType) return dataType
  return undefined
}

/** Gives the type of each control's values in a field, or `undefined` where the kind of control decides. */
export function typesOf(
  field: Field,
  shapes: Shapes,
  options: ReadOptions,
): (control: Control) => ValueType | undefined {
  const shape = fieldShape(shapes)
  const said = shape?.type ?? shape?.rest?.type
  const shared = dataTypeOf(field, options)

  return (control) => {
    if (control.type === 'password') return STRING
    if (said && shape?.source === 'types') return said
    if (shared) return resolveType(control.dataType || shared, options.codecs, control.name)
    const native = NATIVE_TYPES.get(control.type)
    if (native && (options.coerce === false || (native === DATE && options.dates === 'string'))) return STRING
    if (shape?.source !== 'initial') return said ?? native
    // A sample value is weak evidence: it yields to a control that plainly holds something else.
    if (native) return said === STRING ? said : native
    const bare =
      (control.kind === 'checkbox' || control.kind === 'radio') && !control.element.hasAttribute('value')
    return said === STRING || bare ? undefined : said
  }
}

/** Whether the name or a type makes a field a list, however many controls it has. */
export function isForcedList(field: Field, shapes: Shapes, options: ReadOptions): boolean {
  const shape = fieldShape(shapes)
  if (field.list || shape?.source === 'types') return field.list || !shape?.type
  const dataType = dataTypeOf(field, options)
  if (dataType) return isListType(dataType)
  // The array in a schema or a sample may be one value that rides on an option or a radio.
  const { kind } = field.members[0]
  return !!shape && !shape.type && kind !== 'select' && kind !== 'radio'
}
