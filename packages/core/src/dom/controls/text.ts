import { trimText } from '../../shapes/assemble'
import { equal } from '../../values/equal'
import { formatClock, formatDay } from '../../values/format-date'
import { formatText } from '../../values/format-text'
import { isDate, toList } from '../../values/kinds'
import { periodOf } from '../../values/periods'
import { DATE, JSON_TEXT, parseText, STRING, type ValueType } from '../../values/value-types'
import { getValue, setValue } from '../associations'
import type { Control } from '../scan/control'
import type { Plan, Writer } from '../write/plan'
import { convert, type Reader } from '../read/reading'
import { planText } from './set-text'

export const readText: Reader = (control, type, reading) => {
  const { element, type: tag } = control
  const associated = tag === 'hidden' ? getValue(element) : undefined
  if (associated !== undefined) return associated
  if (tag === 'password') return element.value
  if (type === DATE) type = periodOf(tag) ?? type
  const trim = tag !== 'hidden' && tag !== 'output' && reading.options.trim
  return convert(trimText(element.value, trim), type ?? STRING, control, reading)
}

export const writeText: Writer = (control, value, type, plan, refuse) => {
  const { element } = control
  const current = readText(control, type, plan)
  if (equal(current, value)) return
  if (control.type === 'hidden' && getValue(element) !== undefined) {
    planAssociation(element, value, plan)
    return
  }
  const text = textFor(control, value, type)
  const period = periodOf(control.type)
  if (text === undefined || (text && period && !period.parse(text))) refuse()
  else if (!text || !type || type === STRING || !equal(parseText(text, type), current))
    planText(control, text, plan, refuse)
}

export const readEmails: Reader = (control, type, reading) => {
  const { value } = control.element
  return value ? value.split(',').map((email) => convert(email.trim(), type ?? STRING, control, reading)) : []
}

export const writeEmails: Writer = (control, value, type, plan, refuse) => {
  const texts = toList(value).map((email) => formatText(email, type, control.name))
  if (texts.includes(undefined)) refuse()
  else planText(control, texts.join().replace(/\s*,\s*/g, ','), plan, refuse)
}

export function planAssociation(element: Element, value: unknown, plan: Plan): void {
  plan.steps.push(() => {
    setValue(element, value)
    plan.changed.add(element)
  })
}

/** The finest unit, in milliseconds, that a clock control shows. */
function precisionOf({ step, min, defaultValue }: HTMLInputElement): number {
  const seconds = step === 'any' ? 0.001 : Number(step) || 60
  // Steps count from `min` or the default value, whose seconds the control then shows too.
  const base = min || defaultValue
  if (seconds % 1 || base.includes('.')) return 1
  return seconds % 60 || /:.*:(?!00)/.test(base) ? 1000 : 60_000
}

function textFor(
  { element, name, type: tag }: Control,
  value: unknown,
  type: ValueType | undefined,
): string | undefined {
  const text = formatText(value, type, name)
  if (!text || type?.format || type === JSON_TEXT || !(isDate(value) || typeof value === 'string'))
    return text
  if (tag === 'date' || tag === 'month' || tag === 'week') return formatDay(value, tag)
  if (tag === 'time' && /^\d\d:[\d:.]+$/.test(text)) return text
  return tag === 'time' || tag === 'datetime-local' ? formatClock(value, tag, precisionOf(element)) : text
}
