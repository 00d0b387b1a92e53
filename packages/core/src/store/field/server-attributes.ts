import { FILLED } from '../../dom/read/markup-default'
import { isObject } from '../../paths/access'
import { givenAt } from '../../paths/lookup'
import type { Path } from '../../paths/parse-name'
import { fieldShape } from '../../shapes/shape'
import { deepEqual } from '../../values/equal'
import { formatClock, formatDay } from '../../values/format-date'
import { formatText } from '../../values/format-text'
import { isDate, toList } from '../../values/kinds'
import { JSON_TEXT, parseBoolean } from '../../values/value-types'
import type { Page } from '../page/page'
import type { FormFields } from './form-fields'

// What the server puts in the markup, since nothing writes to the controls before hydration.

/** The clock of a zone at one instant, as text with no zone. */
function wallClock(date: Date, timeZone: string): string {
  return `${date.toLocaleString('sv', { timeZone }).replace(' ', 'T')}${date.toISOString().slice(-5, -1)}`
}

/** The text that a control of some type needs to show the payload's value, or `undefined` where none can. */
export function textAt({ model, options }: Page, path: Path, type = 'text'): string | undefined {
  const value = givenAt(model.payload.peek(), path)
  if (value === undefined || type === 'password' || type === 'file') return undefined
  const stated = fieldShape(model.shapesAt(path))?.type
  const isEmails = type === 'email' && Array.isArray(value)
  const text = formatText(isEmails ? value.join() : value, stated, model.keyOf(path))
  // The parser drops a line break at the start of a textarea.
  if (type === 'textarea') return text?.replace(/^\r?\n/, '\n$&')
  if (!text || stated?.format || stated === JSON_TEXT || !(isDate(value) || typeof value === 'string'))
    return text
  if (/^(date|month|week)$/.test(type)) return formatDay(value, type) ?? text
  if (type !== 'time' && type !== 'datetime-local') return text
  const isInstant = type !== 'time' && (isDate(value) || /:.*[Z+-]/i.test(value)) && !isNaN(+new Date(value))
  // To the millisecond, so that a submit without JavaScript gives the same instant back.
  return (
    formatClock(
      isInstant && options.timeZone ? wallClock(new Date(value), options.timeZone) : value,
      type,
      1,
    ) ?? text
  )
}

/** Whether the payload has a choice. A bare box has none. */
export function isChosen({ model }: Page, path: Path, choice: unknown, type?: string): boolean {
  // Of a refused submit, a box that is not in it was unticked.
  const held = givenAt(model.payload.peek(), path)
  const { refused } = model.baseline
  const value = refused && (type === 'checkbox' || Array.isArray(held)) ? givenAt(refused, path) : held
  const textOf = (item: unknown): unknown =>
    formatText(isObject(item) && !isDate(item) ? model.idOf(item) : item, undefined, '')
  const matches = (item: unknown): boolean =>
    deepEqual(item, choice) ||
    (textOf(item) ?? NaN) === textOf(choice) ||
    (typeof item === 'boolean' && typeof choice === 'string' && item === parseBoolean(choice))
  if (type === 'checkbox' && typeof value === 'boolean') return value
  if (choice === undefined) return parseBoolean(`${textOf(value) as string}`) ?? false
  return matches(value) || toList(value).some(matches)
}

/** Attributes that show the payload's value in a control. */
export function filledIn(
  { page, framework: { takesTextareaValue } }: FormFields,
  path: Path,
  type: string | undefined,
  choice: unknown,
  multiple: unknown,
): object {
  const { payload, baseline } = page.model
  if (givenAt(payload.peek(), path) === undefined || type === 'password' || type === 'file') return {}
  const isPicked = type === 'checkbox' || (type === 'select' && !!multiple)
  const wasUnticked = isPicked && !!baseline.refused && givenAt(baseline.refused, path) === undefined
  const shown =
    type === 'checkbox' || type === 'radio'
      ? { checked: isChosen(page, path, choice, type) }
      : type !== 'select' &&
        (type !== 'textarea' || takesTextareaValue) && { value: textAt(page, path, type) }
  return { ...shown, [FILLED]: wasUnticked ? 'unticked' : '' }
}
