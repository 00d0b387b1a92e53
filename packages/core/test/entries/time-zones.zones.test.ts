import { parseEntries, parseSubmission } from 'form-payload-kit/server'
import { expect, it } from 'vitest'
import { outcome } from './requests'

const types = { at: 'date' }
const read = (text: string, timeZone?: string) => parseEntries([['at', text]], { types, timeZone }).at

it("reads a date-time in the runtime's zone by default", () => {
  expect(read('2025-01-15T13:00')).toEqual(new Date(2025, 0, 15, 13))
})

it.each([
  ['2025-01-15T13:00', 'Europe/Paris', '2025-01-15T12:00Z'],
  ['2025-07-15T13:00', 'Europe/Paris', '2025-07-15T11:00Z'],
  ['2025-10-26T02:30', 'Europe/Paris', '2025-10-26T00:30Z'],
  ['2025-01-15T13:00', 'Asia/Kathmandu', '2025-01-15T07:15Z'],
  ['2025-01-15T13:00', 'America/St_Johns', '2025-01-15T16:30Z'],
  ['1850-06-01T12:00', 'America/Los_Angeles', '1850-06-01T19:52:58Z'],
  ['2025-01-15T13:00', 'UTC', '2025-01-15T13:00Z'],
  ['2025-01-15T13:00+05:00', 'Europe/Paris', '2025-01-15T08:00Z'],
  ['2025-01-15', 'Asia/Tokyo', '2025-01-15T00:00Z'],
])('reads %s in %s', (text, zone, instant) => expect(read(text, zone)).toEqual(new Date(instant)))

it('keeps a time that the clocks skipped as typed', () => {
  expect(read('2025-03-30T02:30', 'Europe/Paris')).toBe('2025-03-30T02:30')
})

it('refuses an unknown zone', async () => expect(await outcome(() => read('', 'Paris'))).toBe('bad-value'))

it("never takes the server's zone for the user's", async () => {
  const entries = new Map([['at', '2025-01-15T13:00']])
  expect(await parseSubmission(entries, { types })).toEqual({
    ok: false,
    errors: { at: expect.stringContaining('timeZone') },
    payload: { at: '2025-01-15T13:00' },
  })
  expect(await parseSubmission(entries, { types, timeZone: 'Asia/Tokyo' })).toEqual({
    ok: true,
    data: { at: new Date('2025-01-15T04:00Z') },
  })
})
