import type { FormStore } from 'form-payload-kit'
import { describe, expect, it, vi } from 'vitest'
import { settle } from '../frameworks'
import { button, click, control, type } from '../user'
import { ada, bob, bobAsOpened, itemPages } from './item-page'

type Ending = (form: FormStore<any>) => unknown

/** As a handler does that reloads a list after the save. */
function thenWait(ending: Ending): Ending {
  return async (form) => {
    ending(form)
    await settle()
  }
}

const savedAda = { ...ada, name: 'ADA!' }
const endings: [string, Ending][] = [
  ['succeeds', () => {}],
  ['returns errors', () => ({ errors: { name: 'Taken' } })],
  ['throws', () => Promise.reject(new Error('Offline'))],
  ['calls `setErrors`', (form) => form.setErrors({ name: 'Taken' })],
  ['calls `setInitial`', (form) => form.setInitial(savedAda)],
  ['calls `reset`', (form) => form.reset()],
  ['calls `reset` with the saved record', (form) => form.reset(savedAda)],
  ['calls `setInitial`, and goes on', thenWait((form) => form.setInitial(savedAda))],
]

/** An `onSubmit` that waits until the test says how each call ends. */
function slowServer() {
  const waiting: ((ending: Ending) => void)[] = []
  const onSubmit = vi.fn(async (_: unknown, { form }: { form: FormStore<any> }) => {
    const ending = await new Promise<Ending>((resolve) => waiting.push(resolve))
    return ending(form)
  })
  async function answer(call: number, ending: Ending) {
    waiting[call]!(ending)
    await Promise.allSettled([onSubmit.mock.results[call]!.value])
    await settle()
  }
  return { onSubmit, answer }
}

describe.each(itemPages)('a late answer in $framework', ({ open }) => {
  async function leaveWhileSaving() {
    const server = slowServer()
    const app = await open(ada, { onSubmit: server.onSubmit })
    await type('name', '!{Enter}')
    await app.show(bob)
    return { ...app, ...server }
  }

  it.each(endings)('leaves the next record alone when the handler %s', async (_, ending) => {
    const { answer, seen, state } = await leaveWhileSaving()
    await type('city', '?')
    await answer(0, ending)
    expect(seen()).toEqual(['Bob', 'Paris?', 'B1', 'Edited'])
    expect(state().payload).toEqual({ ...bob, city: 'Paris?' })
    expect(state()).toMatchObject({ submitting: false, succeeded: false, submitError: undefined })
    expect(document.activeElement).toBe(control('city'))
  })

  it('neither blocks nor ends the save of the next record', async () => {
    const { onSubmit, answer, seen, state } = await leaveWhileSaving()
    expect(button('Save').disabled).toBe(false)
    await click(button('Save'))
    expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ ...ada, name: 'Ada!' }, bob])
    await answer(0, () => ({ errors: { name: 'Taken' } }))
    expect([seen(), state().submitting]).toEqual([bobAsOpened, true])
    await answer(1, () => {})
    expect(state()).toMatchObject({ submitting: false, succeeded: true, submitCount: 1 })
  })

  it.each<[string, Ending]>([
    ['setErrors', (form) => form.setErrors({ name: 'Taken' })],
    ['reset', (form) => form.reset()],
  ])('is not taken for the answer of a running save when it calls `%s`', async (_, ending) => {
    const { answer, seen, state } = await leaveWhileSaving()
    await type('city', '?{Enter}')
    await answer(0, ending)
    await answer(1, () => {})
    expect([seen(), state().succeeded]).toEqual([['Bob', 'Paris?', 'B1', 'Edited'], true])
  })

  it("does not wipe the errors of the next record's save", async () => {
    const { answer, seen, state } = await leaveWhileSaving()
    await type('city', '{Enter}')
    await answer(1, () => ({ errors: { city: 'Closed' } }))
    await answer(0, () => {})
    expect([seen(), state().succeeded]).toEqual([[...bobAsOpened, 'city: Closed'], false])
  })

  it("does not let a refetch of the next record pass for its save's answer", async () => {
    const { answer, show, seen } = await leaveWhileSaving()
    await type('name', '!')
    await answer(0, () => {})
    await show({ ...bob, name: 'Robert' })
    expect(seen()).toEqual(['Bob!', 'Paris', 'B1', 'Edited'])
  })

  it('is dropped after a change of `key` too', async () => {
    const { onSubmit, answer } = slowServer()
    const { show, seen } = await open({ name: 'Ada', city: '', lines: [] }, { onSubmit }, 'getter')
    await type('name', '!{Enter}')
    await show({ name: 'Bob', city: '', lines: [] }, 'b')
    await answer(0, (form) => {
      form.setInitial({ name: 'ADA!', city: '', lines: [] })
      return { errors: { name: 'Taken' } }
    })
    expect(seen()).toEqual(['Bob', '', 'Clean'])
  })

  it('still counts after a refetch of the same record', async () => {
    const { onSubmit, answer } = slowServer()
    const { show, seen } = await open(ada, { onSubmit })
    await type('name', '!{Enter}')
    await show({ ...ada, city: 'Leeds' })
    await answer(0, () => ({ errors: { name: 'Taken' } }))
    expect(seen()).toEqual(['Ada!', 'Leeds', 'A1', 'A2', 'Edited', 'name: Taken'])
  })

  it.each([undefined, 'Taken'])('from a rule, %s, saves nothing and shows nothing', async (message) => {
    const check = Promise.withResolvers<string | undefined>()
    const rules = { name: (name: string) => (name === 'Bob' ? undefined : check.promise) }
    const { show, seen, saved, state } = await open(ada, { rules })
    await type('name', '!{Enter}')
    expect(state().submitting).toBe(true)
    await show(bob)
    check.resolve(message)
    await settle()
    expect([saved(), seen(), state().submitting]).toEqual([[], bobAsOpened, false])
  })
})
