export const DAY = 86_400_000

/** Turns a wall-clock time, given as if it were UTC, into an instant. `NaN` when the clocks skipped it. */
export type Zone = (wall: number) => number

const DATE = /^([+-]\d{6}|\d{4,6})-(?:W(\d\d)(?:-([1-7]))?|(\d\d)(?:-(\d\d)(?:[T ](.+))?)?)$/i
const TIME =
  /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?(Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i

/** Unlike `Date.UTC`, this does not read the year 25 as 1925. */
function utcDay(year: number, month: number, day: number): number {
  return year > 99 ? Date.UTC(year, month - 1, day) : new Date(0).setUTCFullYear(year, month - 1, day)
}

/** The Monday of a year's first ISO week, which is the week of 4 January. */
export function firstMonday(year: number): number {
  const fourth = utcDay(year, 1, 4)
  return fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY
}

/** What the local clock shows at an instant, given as if it were UTC. */
export function localWall(date: Date): number {
  const day = utcDay(date.getFullYear(), date.getMonth() + 1, date.getDate())
  return (
    day +
    ((date.getHours() * 60 + date.getMinutes()) * 60 + date.getSeconds()) * 1000 +
    date.getMilliseconds()
  )
}

function localZone(wall: number): number {
  const date = new Date(new Date(wall).toJSON().slice(0, -1))
  return localWall(date) === wall ? +date : NaN
}

function withTime(day: number, text: string, zone: Zone): number {
  const match = TIME.exec(text)
  if (!match) return NaN
  const [, hour, minute, second = 0, fraction = '', offset, sign, offsetHour = 0, offsetMinute = 0] = match
  const seconds = (Number(hour) * 60 + Number(minute)) * 60 + +second
  const wall = day + seconds * 1000 + +fraction.padEnd(3, '0').slice(0, 3)
  if (offset) return wall - (sign === '-' ? -1 : 1) * (+offsetHour * 60 + +offsetMinute) * 60_000
  return Math.abs(wall) < 8.64e15 ? zone(wall) : NaN
}

function toInstant(text: string, zone: Zone): number {
  const match = DATE.exec(text)
  if (!match) return withTime(0, text, Number)
  const year = Number(match[1])
  const [, , week, weekday = 1, month, day = 1, time] = match
  if (week) {
    const monday = firstMonday(year) + (+week - 1) * 7 * DAY
    return +week && monday < firstMonday(year + 1) ? monday + (+weekday - 1) * DAY : NaN
  }
  const midnight = utcDay(year, Number(month), +day)
  // 30 February rolls over into another month.
  if (!+day || !+month! || +month! > 12 || (+day > 28 && midnight >= utcDay(year, +month! + 1, 1))) return NaN
  return time ? withTime(midnight, time, zone) : midnight
}

/** Reads what date controls submit, and ISO 8601. `zone` places a date-time that has no offset. */
export function parseDate(text: string, zone: Zone = localZone): Date | undefined {
  const instant = toInstant(text.trim(), zone)
  return Math.abs(instant) <= 8.64e15 ? new Date(instant) : undefined
}
