import { parseDate } from './parse-date'
import type { ValueType } from './value-types'

function period(spelling: RegExp, expects: string): ValueType {
  return { parse: (text) => (spelling.test(text.trim()) ? parseDate(text) : undefined), expects }
}

const MONTH = period(/^\d+-\d\d$/, 'a month, such as 2025-12')
const WEEK = period(/^\d+-W\d\d$/i, 'a week, such as 2025-W52')

/** What a month or week control can hold. Firefox and Safari show a text box, which takes anything. */
export function periodOf(inputType: string): ValueType | undefined {
  return inputType === 'month' ? MONTH : inputType === 'week' ? WEEK : undefined
}
