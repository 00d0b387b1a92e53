import { DAY, firstMonday, localWall, parseDate } from './parse-date'

/** ISO 8601 without the zone, and with a long year as controls spell it. */
function spell(wall: number): string {
  return new Date(wall).toISOString().replace(/^\+0*|Z$/g, '')
}

/** The day meant: the one that a string spells, the UTC day of a UTC midnight, else the local day. */
function dayOf(value: Date | string): number {
  if (typeof value !== 'string') return +value % DAY ? localWall(value) : +value
  return parseDate(value, Number) ? Number(parseDate(value.replace(/(\d)[T ].*/i, '$1'))) : NaN
}

function spellWeek(wall: number): string {
  const year = new Date(wall).getUTCFullYear()
  const weekYear = [year + 1, year].find((candidate) => wall >= firstMonday(candidate)) ?? year - 1
  const week = Math.floor((wall - firstMonday(weekYear)) / (7 * DAY)) + 1
  return `${String(weekYear).padStart(4, '0')}-W${String(week).padStart(2, '0')}`
}

/** The text for a date, month or week control, or `undefined` when the value is no date. */
export function formatDay(value: Date | string, type: string): string | undefined {
  const wall = dayOf(value)
  if (isNaN(wall)) return undefined
  return type === 'week' ? spellWeek(wall) : spell(wall).slice(0, type === 'month' ? -16 : -13)
}

/** The text for a time or datetime-local control, cut to whole `unit`s of milliseconds. */
export function formatClock(value: Date | string, type: string, unit: number): string | undefined {
  const zoned = typeof value !== 'string' || /:.*[Z+-]/i.test(value)
  const date = typeof value === 'string' ? parseDate(value, Number) : value
  if (!date) return undefined
  // A bare time reads as that time on 1970-01-01 UTC, and has to come back as it went.
  const bare = type === 'time' && +date >= 0 && +date < DAY
  const wall = zoned && !bare ? Math.floor(localWall(date) / unit) * unit : +date
  const text = spell(wall).replace(/(:00)?\.000$/, '')
  return type === 'time' ? text.split('T')[1] : text
}

/** A Date as text that `parseDate` reads back: the day alone when it is a UTC midnight. */
export function formatDate(date: Date): string {
  return date.toISOString().replace('T00:00:00.000Z', '')
}
