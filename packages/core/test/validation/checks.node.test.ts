import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { Checks, type CheckOptions } from '../../src/store/checks/checks'
import type { Finding } from '../../src/validation/issue'
import { modelOf } from '../store/bare-model'

function checked(initial: object, options: CheckOptions, ofControls: Finding[] = []) {
  const model = modelOf(initial)
  const checks = new Checks(model, options, {
    data: () => ({ data: model.payload.read(), locate: (path) => path }),
    findings: () => ofControls,
    failure: () => undefined,
  })
  const errors = () => (checks.update(), checks.errors)
  const edit = (path: (string | number)[], value: unknown) => {
    model.payload.set(path, value)
    model.noteEdit(path)
  }
  return { model, checks, errors, edit }
}

describe('the checks, with no DOM', () => {
  const schema = z.object({ a: z.string().min(2, 'Short'), b: z.string().min(2, 'Short') })

  it('run nothing that nobody needs', () => {
    const rule = vi.fn()
    const { errors, edit } = checked({ a: '' }, { rules: { a: rule } })
    edit(['a'], 'x')
    expect(errors()).toEqual({})
    expect(rule).not.toHaveBeenCalled()
  })

  it('show what was asked about, until it is mended', () => {
    const { checks, errors, edit } = checked({ a: 'x', b: 'x' }, { schema })
    expect(checks.check([['a']])).toMatchObject({ ok: false })
    expect(errors()).toEqual({ a: 'Short' })
    edit(['a'], 'xx')
    expect(errors()).toEqual({})
    expect(checks.valid(true)).toBe(false)
  })

  it('show an error on blur, and hide it on a restart', () => {
    const { model, errors } = checked({ a: 'x', b: 'x' }, { schema, validateOn: 'blur' })
    model.touch(['b'])
    expect(errors()).toEqual({ b: 'Short' })
    model.restart()
    expect(errors()).toEqual({})
  })

  it('take native constraints as plain findings', () => {
    const { checks, errors } = checked({}, {}, [
      { path: ['a'], message: 'Fill', source: 'native', control: {} },
    ])
    void checks.check()
    expect(errors()).toEqual({ a: 'Fill' })
    expect(checks.issues).toEqual([{ path: 'a', message: 'Fill', source: 'native' }])
  })

  it("move a server's error with its row, and drop it on an edit", () => {
    const { model, checks, errors, edit } = checked({ rows: [{ n: 1 }, { n: 2 }] }, {})
    checks.setErrors({ 'rows.0.n': 'Taken' })
    model.moveRows([[['rows'], [1, 0]]], true)
    expect(errors()).toEqual({ 'rows[1].n': 'Taken' })
    edit(['rows', 1, 'n'], 3)
    expect(errors()).toEqual({})
  })

  it('answer once an async rule has ended', async () => {
    const { checks, errors } = checked({ a: 'x' }, { rules: { a: async () => 'Taken' } })
    checks.resolved.on(() => checks.update())
    const outcome = checks.check()
    checks.update()
    expect(checks.validating).toBe(true)
    expect(await outcome).toMatchObject({ ok: false })
    expect(errors()).toEqual({ a: 'Taken' })
  })
})
