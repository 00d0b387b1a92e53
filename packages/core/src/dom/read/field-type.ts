import { fieldShape, type Shape, type Shapes } from '../../shapes/shape'
import { BIGINT, DATE, isListType, resolveType, STRING, type ValueType } from '../../values/value-types'
import { isBox, type Control, type Field } from '../scan/control'
import type { ReadOptions } from '../options'

/** What is said of a field's values, beyond what its controls imply. */
export interface Typing {
  said: ValueType | undefined
  source: Shape['source'] | undefined
  /** One `data-type` serves all the controls of a field. */
  dataType: string | undefined
  /** The name or a type makes it a list, however many controls it has. */
  list: boolean
  mayBeDate?: boolean
}

const UNTYPED: Typing = { said: undefined, source: undefined, dataType: undefined, list: false }

export function typingOf(field: Field, shapes: Shapes, options: ReadOptions): Typing {
  const shape = fieldShape(shapes)
  let dataType: string | undefined
  if (options.coerce !== false)
    for (const control of field.members) dataType ||= control.dataType ?? undefined
  if (!shape && !dataType && !field.list) return UNTYPED

  const saysList = !!shape && !shape.type
  const { kind } = field.members[0]
  // The array in a schema or a sample may be one value that rides on an option or a radio.
  const hinted = dataType ? isListType(dataType) : saysList && kind !== 'select' && kind !== 'radio'
  const list = field.list || (shape?.source === 'types' ? saysList : hinted)
  return {
    said: shape?.type ?? shape?.rest?.type,
    source: shape?.source,
    dataType,
    list,
    mayBeDate: (shape?.rest ?? shape)?.mayBeDate,
  }
}

/** The type of a control's values, or `undefined` where the kind of control decides. */
export function typeOf(
  control: Control,
  { said, source, dataType, mayBeDate }: Typing,
  options: ReadOptions,
): ValueType | undefined {
  const { native } = control
  if (control.type === 'password') return STRING
  if (said && source === 'types') return said
  if (dataType) return resolveType(control.dataType || dataType, options.codecs, control.name)
  if (native && (options.coerce === false || (native === DATE && options.dates === 'string'))) return STRING
  if (mayBeDate && native === DATE) return DATE
  if (source !== 'initial') return said ?? native
  // A sample value is weak evidence: it yields to a control that plainly holds something else.
  if (native) return said === STRING || said === BIGINT ? said : native
  return said === STRING || (isBox(control) && !control.element.hasAttribute('value')) ? undefined : said
}
