import { CalendarDate, type DateValue } from '@internationalized/date'

/** The payload holds a day as a Date at UTC midnight. Most pickers work at local midnight. */
export const localDay = {
  format: (day: Date) => new Date(day.getUTCFullYear(), day.getUTCMonth(), day.getUTCDate()),
  parse: (shown: Date) => new Date(Date.UTC(shown.getFullYear(), shown.getMonth(), shown.getDate())),
}

export const calendarDay = {
  format: (day: Date): DateValue =>
    new CalendarDate(day.getUTCFullYear(), day.getUTCMonth() + 1, day.getUTCDate()),
  parse: (shown: DateValue) => new Date(shown.toString()),
}

/** For a slider that holds a list even of one thumb. */
export const oneThumb = {
  format: (value: number) => [value],
  parse: ([value]: number[]) => value,
}
