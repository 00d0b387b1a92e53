import { expect, it } from 'vitest'
import { live } from './live'

it('submits a date-time as an instant, when the server has a zone of its own', () => {
  const at = new Date('2025-03-09T16:45:00Z')
  const { element } = live('<input name="at" type="datetime-local">', {
    initial: { at },
    timeZone: 'Asia/Tokyo',
  })
  expect([...new FormData(element)]).toEqual([['at', '2025-03-09T16:45:00.000Z']])
})
