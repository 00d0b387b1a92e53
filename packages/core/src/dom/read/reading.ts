import { keepUnreadable, normalizeLineBreaks, parseText, type ValueType } from '../../values/value-types'
import type { Control } from '../scan/control'
import type { ReadOptions } from '../options'
import { warnOfLostObject } from '../warn'

/** One pass over some controls. */
export interface Reading {
  options: ReadOptions
  /** Gives the stand-in for text that its type cannot hold. Without it, the text stays. */
  unreadable?: (text: string, type: ValueType, control: Control) => unknown
  /** What each form would submit, built at most once a pass. */
  submitted?: Map<HTMLFormElement, FormData | undefined>
}

export type Reader = (control: Control, type: ValueType | undefined, reading: Reading) => unknown

/** The value that a control's text holds. */
export function convert(text: string, type: ValueType, control: Control, reading: Reading): unknown {
  if (text === '[object Object]') warnOfLostObject(control.name)
  text = normalizeLineBreaks(text)
  const value = parseText(text, type)
  if (value !== undefined) return value
  return reading.unreadable
    ? reading.unreadable(text, type, control)
    : keepUnreadable(text, type, control.name, reading.options.strict)
}
