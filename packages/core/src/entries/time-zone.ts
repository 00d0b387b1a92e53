import { FormPayloadError } from '../error'
import { DAY, type Zone } from '../values/parse-date'

function formatterFor(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  } catch {
    throw new FormPayloadError(
      'bad-value',
      `The timeZone "${timeZone}" is unknown. Use one such as "Europe/Paris".`,
    )
  }
}

/** A time that the clocks show twice is the earlier one, as it is in a browser. */
export function namedZone(timeZone: string): Zone {
  const formatter = formatterFor(timeZone)

  function offsetAt(instant: number): number {
    if (Math.abs(instant) > 8.64e15) return NaN
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(formatter.format(instant)) ?? []
    return (sign === '-' ? -1000 : 1000) * ((+hours * 60 + +minutes) * 60 + +seconds)
  }

  return (wall) => {
    for (const offset of [offsetAt(wall - DAY), offsetAt(wall + DAY)]) {
      if (!isNaN(offset) && offsetAt(wall - offset) === offset) return wall - offset
    }
    return NaN
  }
}
