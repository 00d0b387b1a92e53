import { bindObject, createFormStore } from 'form-payload-kit'
import { expect, it, onTestFinished, vi } from 'vitest'
import { bindTarget } from '../../src/binding'
import { mount } from '../mount'
import { live } from './live'
import { named, settle, type } from './user'

const failure = new Error('A fault in the app')

function fail(): never {
  throw failure
}

/** A growing log of the errors that reach the window from event listeners. */
function recordUncaught() {
  const log: unknown[] = []
  const listener = (event: ErrorEvent) => {
    event.preventDefault()
    log.push(event.error)
  }
  window.addEventListener('error', listener)
  onTestFinished(() => window.removeEventListener('error', listener))
  return log
}

it('tells everybody else of a change when one subscriber throws', () => {
  const [onChange, subscriber, watcher] = [vi.fn(), vi.fn(), vi.fn()]
  const { form } = live('<input name="a">', { onChange })
  onTestFinished(form.subscribe((state) => state.dirty && fail()))
  form.subscribe((state) => subscriber(state.payload))
  form.watch('a', watcher)
  expect(() => form.set('a', 'new')).toThrow(failure)
  expect(subscriber).toHaveBeenLastCalledWith({ a: 'new' })
  expect(watcher).toHaveBeenCalledExactlyOnceWith('new')
  expect(onChange).toHaveBeenCalledOnce()
})

it('does not keep a subscriber whose first call throws', () => {
  const { form, payload } = live('<input name="a">')
  expect(() => form.subscribe(fail)).toThrow(failure)
  form.set('a', 'new')
  expect(payload()).toEqual({ a: 'new' })
})

it.each(['submit()', 'the event'])('ends a submit by %s whose start makes a subscriber throw', async (by) => {
  const uncaught = recordUncaught()
  const onSubmit = vi.fn()
  const { form, element, state } = live('<input name="a">', { onSubmit })
  const unsubscribe = form.subscribe(({ submitting }) => submitting && fail())
  if (by === 'the event') element.requestSubmit()
  else await form.submit().catch((error) => uncaught.push(error))
  expect(state()).toMatchObject({ submitting: false, submitError: failure })
  expect(uncaught).toEqual([])
  unsubscribe()
  expect(await form.submit()).toBe(true)
  expect(onSubmit).toHaveBeenCalledOnce()
})

it('lets go of a form whose attach throws', () => {
  const element = mount('<input name="a">')
  const form = createFormStore<any>()
  const unsubscribe = form.subscribe(({ payload }) => 'a' in payload && fail())
  expect(() => form.attach(element)).toThrow(failure)
  unsubscribe()
  expect(element.noValidate).toBe(false)
  type(named(element, 'a'), 'unheard')
  expect(form.get('a')).not.toBe('unheard')
})

it('binds the next object after a target that was refused', () => {
  const element = mount('<input name="a">')
  const binding = bindTarget(element, () => undefined)
  onTestFinished(binding.destroy)
  expect(() => binding.update({ form: createFormStore() })).toThrow('Pass `form`')
  const record = { a: 'given' }
  binding.update(record)
  type(named(element, 'a'), 'typed')
  expect(record.a).toBe('typed')
})

it('drops a removed control after the render that follows a command has thrown', async () => {
  let broken = false
  const { form, control, payload, add } = live('<input name="a"><input name="b">', {
    nameOf: () => (broken ? fail() : undefined),
  })
  const rejected = vi.fn()
  process.on('unhandledRejection', rejected)
  onTestFinished(() => void process.off('unhandledRejection', rejected))
  await settle()
  form.reset({ a: 'one', b: 'two' })
  // This lands just before the command's follow-up, which is then the first to read the page.
  queueMicrotask(() => add('<input name="c">'))
  broken = true
  await settle()
  broken = false
  expect(rejected).toHaveBeenCalledOnce()
  control('b').remove()
  await settle()
  expect(payload()).toEqual({ a: 'one', c: '' })
})

it('does not search the fields for each row of a bound object', () => {
  const steps = (count: number) => {
    const rows = Array.from({ length: count }, () => ({ a: 'x' }))
    const record = { rows }
    const binding = bindObject(mount(rows.map((_, i) => `<input name="rows[${i}].a">`).join('')), record)
    rows[0]!.a = 'y'
    const some = vi.spyOn(Array.prototype, 'some')
    binding.update()
    const searched = some.mock.contexts.slice()
    some.mockRestore()
    binding.destroy()
    return searched.reduce<number>((sum, list) => sum + (list as unknown[]).length, 0)
  }
  expect(steps(80)).toBeLessThanOrEqual(steps(20) * 5)
})
