import { parseSubmission } from 'form-payload-kit/server'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { outcome } from './requests'

const schema = z.object({ r: z.array(z.object({ a: z.number().min(1) })) })
const rows = (count: number, text: string) =>
  Array.from({ length: count }, (_, at) => [`r[${at}].a`, text] as const)

describe('gaps', () => {
  it.each(['r[98998].a=1', 'r[502].a=1'])('have a limit of their own: %s', async (body) => {
    expect(await outcome(() => parseSubmission(new URLSearchParams(body), { schema }))).toBe('limit')
  })

  it('may be as many as `maxGaps` says', async () => {
    const boxes = z.object({ r: z.array(z.object({ on: z.boolean() })) })
    const result = await parseSubmission(new URLSearchParams('r[900].on=on'), { schema: boxes, maxGaps: 900 })
    expect(result.ok && result.data.r.map(({ on }) => on)).toEqual([...Array(900).fill(false), true])
  })
})

describe('errors', () => {
  it.each(['0', 'x', ''])('stop at 100 rows of "%s", and say that there are more', async (text) => {
    const rule = vi.fn()
    const result = await parseSubmission(rows(5000, text), { schema, rules: { 'r[].a': rule } })
    const { '': more, ...listed } = result.ok ? {} : result.errors
    expect(Object.keys(listed)).toEqual(rows(100, '').map(([name]) => name))
    expect(more).toContain('more errors')
    expect(rule).not.toHaveBeenCalled()
  })

  it('say nothing of more when there are just `maxErrors`', async () => {
    const result = await parseSubmission(rows(3, 'x'), { schema, maxErrors: 3 })
    expect(Object.keys(result.ok ? {} : result.errors)).toEqual(['r[0].a', 'r[1].a', 'r[2].a'])
  })

  it('do not count blanks that may be absent', async () => {
    const optional = z.object({ r: z.array(z.object({ a: z.number().optional() })) })
    expect((await parseSubmission(rows(5000, ''), { schema: optional })).ok).toBe(true)
  })
})
