import { expect, it, vi } from 'vitest'
import { live } from '../store/live'

it.each([
  ['a key that is no path', { 'items[].qty': 'Too many' }, { '["items[].qty"]': 'Too many' }],
  ['a list', [{ message: 'Not allowed' }], { '': 'Not allowed' }],
  ['a bare message', 'Try later', { '': 'Try later' }],
  ['objects for messages', { a: [{ message: 'Taken' }] }, { a: 'Taken' }],
])("shows a server's errors that come as %s", async (_, errors, shown) => {
  const { form, state } = live('<input name="a">', { onSubmit: () => ({ errors }) })
  expect(await form.submit()).toBe(false)
  expect(state().errors).toEqual(shown)
})

it.each([[[]], [{}], [null]])('succeeds when the errors are %j', async (errors) => {
  const { form } = live('<input name="a">', { onSubmit: () => ({ errors }) })
  expect(await form.submit()).toBe(true)
})

it('ends a submit whose map throws, and takes the next', async () => {
  const failure = new Error('No')
  const map = vi
    .fn((value) => value)
    .mockImplementationOnce(() => {
      throw failure
    })
  const { form, state } = live('<input name="a">', { map, onSubmit() {} })
  expect(await form.submit()).toBe(false)
  expect(state()).toMatchObject({ submitting: false, submitError: failure })
  expect(await form.submit()).toBe(true)
})
