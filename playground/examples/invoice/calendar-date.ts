import { CalendarDate, type DateValue } from '@internationalized/date'

/** The payload has a Date at UTC midnight, as from a native date control. Both kits want a CalendarDate. */
export const calendarDate = {
  format: (date: Date): DateValue =>
    new CalendarDate(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()),
  parse: (day: DateValue): Date => day.toDate('UTC'),
}
