import * as v from 'valibot'
import { parseSubmission } from '../dist/server.js'
import { race, range, type Candidate, type Race } from './race.ts'

const rows = v.object({ r: v.array(v.object({ a: v.pipe(v.number(), v.minValue(1)) })) })

/** `rows`, answering from memory after its first run on each body, so that the library's own time is left out. */
function remembering(): typeof rows {
  let result: unknown
  const validate = (data: unknown): unknown => (result ??= rows['~standard'].validate(data))
  return { ...rows, '~standard': { ...rows['~standard'], validate } } as typeof rows
}

function posting(name: string, body: string, expected: 'good' | 'errors' | 'limit'): Candidate {
  const schema = remembering()
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  return {
    name,
    run: () =>
      parseSubmission(new Request('http://localhost/', { method: 'POST', headers, body }), { schema }).then(
        (result) => (result.ok ? 'good' : 'errors'),
        (error: { code: string }) => error.code,
      ),
    check: (result) => result === expected,
  }
}

export async function strain(): Promise<Race[]> {
  const all = (text: string): string => range(99_000, (row) => `r[${row}].a=${text}`).join('&')
  return [
    await race(
      'A body of 12 bytes',
      [
        posting('good', 'r[0].a=12345', 'good'),
        posting('a far index', 'r[98998].a=1', 'limit'),
        posting('the most gaps', 'r[500].a=123', 'errors'),
      ],
      { calls: 20 },
    ),
    await race(
      'A body of 1.3 MB, in 99,000 rows',
      [
        posting('good', all('1'), 'good'),
        posting('too small', all('0'), 'errors'),
        posting('no numbers', all('x'), 'errors'),
        posting('blank', all(''), 'errors'),
      ],
      { rounds: 7 },
    ),
  ]
}
