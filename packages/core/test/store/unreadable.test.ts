import { expect, it } from 'vitest'
import { live } from './live'
import { type } from './user'

const AGE = '<input name="age" data-type="number">'

it('counts unreadable text in a blank field as an edit, until it is deleted', () => {
  const { state, control } = live(AGE, { initial: { age: null } })
  type(control('age'), 'abc')
  expect(state()).toMatchObject({ payload: { age: null }, dirty: true, changed: ['age'] })
  type(control('age'), '')
  expect(state().dirty).toBe(false)
})

it('keeps unreadable text through a refetch', () => {
  const { form, control } = live(AGE, { initial: { age: null } })
  type(control('age'), 'abc')
  form.setInitial({ age: 30 })
  expect(control('age').value).toBe('abc')
})

it('is not dirty for a record that holds unreadable text', () => {
  const { state } = live(AGE, { initial: { age: 'n/a' } })
  expect(state()).toMatchObject({ payload: { age: 'n/a' }, dirty: false })
})
