import { parseSubmission } from '@conform-to/dom/future'
import { decode } from 'decode-formdata'
import qs from 'qs'
import { parseEntries } from '../dist/index.js'
import { race, range, same, type Race } from './race.ts'

const KEYS = ['title', 'qty', 'due', 'done', 'size', 'unit', 'note', 'code']

export async function entries(): Promise<Race[]> {
  const rows = range(125, (row) => Object.fromEntries(KEYS.map((key) => [key, `${key}${row}`])))
  const query = (name: (row: number, key: string) => string): string =>
    String(
      new URLSearchParams(rows.flatMap((values, row) => KEYS.map((key) => [name(row, key), values[key]!]))),
    )
  const text = query((row, key) => `rows[${row}].${key}`)
  const check = (result: unknown): boolean => same(result, { rows })

  // A server sees each request's strings once, so every call gets new ones.
  let bodies: FormData[] = []
  const prepare = (source: string) => (): void => {
    bodies = range(20, () => {
      const body = new FormData()
      for (const [name, value] of new URLSearchParams(source)) body.append(name, value)
      return body
    })
  }
  const candidates = [
    { name: 'parseEntries', prepare: prepare(text), run: () => parseEntries(bodies.pop()!), check },
    {
      name: '@conform-to/dom',
      prepare: prepare(text),
      run: () => parseSubmission(bodies.pop()!).payload,
      check,
    },
    { name: 'decode-formdata', prepare: prepare(text), run: () => decode(bodies.pop()!), check },
    { name: 'parseEntries, from a string', run: () => parseEntries(new URLSearchParams(text)), check },
    { name: 'qs, from a string', run: () => qs.parse(text, { allowDots: true, arrayLimit: 1000 }), check },
  ]
  return [await race('Parse 1,000 entries in Node', candidates, { calls: 20 })]
}
