import { STRING } from '../../values/value-types'
import { getValue } from '../associations'
import { convert, type Reader } from '../read/reading'

export const readSubmit: Reader = (control, type, reading) => {
  const { element } = control
  const associated = getValue(element)
  if (associated !== undefined) return associated
  return element.hasAttribute('value') ? convert(element.value, type ?? STRING, control, reading) : null
}
