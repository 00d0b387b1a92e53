import { createFormPayload } from 'form-payload-kit/svelte'
import { expect, it, onTestFinished, vi } from 'vitest'
import { mount } from '../../core/test/mount'
import { named, settle } from '../../core/test/store/user'

/** `assign` changes the payload in place and sets it, as `$payload.a = 1` does. */
function setUp(markup: string, options: Parameters<typeof createFormPayload<any>>[0]) {
  const element = mount(markup)
  const { form, payload } = createFormPayload<any>(options)
  onTestFinished(form.attach(element))
  const assign = (values: object) => payload.update((lent) => Object.assign(lent, values))
  return { element, form, assign }
}

it('leaves a disabled field alone when another is assigned', () => {
  const { element, assign } = setUp('<input name="a"><input name="b"><input name="locked" disabled>', {
    initial: { locked: 'held' },
    disabled: false,
  })
  assign({ a: 'one', b: 'two' })
  expect(['a', 'b', 'locked'].map((name) => named(element, name).value)).toEqual(['one', 'two', 'held'])
})

it('drops a field that the assignment takes off the page', async () => {
  const { element, form, assign } = setUp('<input name="kind"><input name="vat">', {
    initial: { kind: 'firm', vat: '123' },
  })
  assign({ kind: 'person' })
  named(element, 'vat').remove()
  await settle()
  expect(form.getState().payload).toEqual({ kind: 'person' })
})

it('tells `onChange` which path was assigned', () => {
  const onChange = vi.fn()
  const { assign } = setUp('<input name="a.b"><input name="c">', { onChange })
  assign({ a: { b: 'new' } })
  expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ path: 'a.b', value: 'new' }))
})
