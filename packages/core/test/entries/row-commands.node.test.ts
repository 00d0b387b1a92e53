import { parseSubmission } from 'form-payload-kit/server'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { outcome } from './requests'

const row = z.object({
  qty: z.number().min(5),
  due: z.date().optional(),
  notes: z.array(z.string()).optional(),
})
const schema = z.object({ title: z.string(), password: z.string(), rows: z.array(row) })
const TYPED = 'title=+a+&password=secret&rows[0].qty=1&rows[1].qty=many'
const [first, second] = [{ qty: 1 }, { qty: 'many' }]

function press(command: unknown, options = {}) {
  const body = new URLSearchParams(TYPED)
  body.append('__rows', typeof command === 'string' ? command : JSON.stringify(command))
  return parseSubmission(body, { schema, secrets: ['password'], trim: true, ...options })
}

describe('a row command', () => {
  it.each([
    [
      ['append', 'rows'],
      [first, second, {}],
    ],
    [
      ['append', 'rows', { due: '2025-03-04' }],
      [first, second, { due: new Date('2025-03-04') }],
    ],
    [
      ['append', 'rows[0].notes', 'x'],
      [{ ...first, notes: ['x'] }, second],
    ],
    [['remove', 'rows', 0], [second]],
    [
      ['move', 'rows', 1, 0],
      [second, first],
    ],
  ])('%j checks nothing, and gives all back as it was typed', async (command, rows) => {
    const rule = vi.fn()
    expect(await press(command, { rules: { title: rule } })).toEqual({
      ok: false,
      errors: {},
      payload: { title: ' a ', rows },
    })
    expect(rule).not.toHaveBeenCalled()
  })

  it.each([
    'not JSON',
    '{}',
    '["drop","rows",0]',
    '["remove","rows",2]',
    '["remove","rows",-1]',
    '["remove","rows","0"]',
    '["move","rows",0,2]',
    '["move","rows",0.5,1]',
    '["append","title"]',
    '["append",""]',
    '["append","unknown"]',
    '["append","rows[9999].notes"]',
    '["append","__proto__.a"]',
  ])('%s is a bad request', async (command) => {
    expect(await outcome(() => press(command))).toBe('bad-request')
  })

  it('counts against the limits', async () => {
    expect(
      await outcome(() => press(['append', 'rows', { notes: Array(50).fill('') }], { maxEntries: 20 })),
    ).toBe('limit')
    expect(await outcome(() => press(['append', 'rows', [[[[[]]]]]], { maxDepth: 4 }))).toBe('limit')
  })
})

it('leaves secrets out of a failure, in every row', async () => {
  const body = new URLSearchParams('users[0].name=a&users[0].pin=1&users[1].pin=2')
  const result = await parseSubmission<any>(body, { secrets: ['users[].pin'], rules: { '': () => 'No' } })
  expect(result).toStrictEqual({ ok: false, errors: { '': 'No' }, payload: { users: [{ name: 'a' }, {}] } })
})
