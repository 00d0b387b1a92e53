import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
import { useFormPayload } from 'form-payload-kit/vue'
import { expect, it } from 'vitest'

const mend = 'Pass `form`, not the object that holds it'

it.each<[string, (source?: any) => { form: object }]>([
  ['Vue', useFormPayload],
  ['Svelte', createFormPayload],
])('in %s, a child that is given more than `form` throws, and makes no second store', (_, create) => {
  const whole = create()
  expect(() => create(whole)).toThrow(mend)
  expect(() => create({ form: whole.form })).toThrow(mend)
  expect(create(whole.form).form).toBe(whole.form)
})

it('names the mend when the whole return value is bound to a form', () => {
  expect(() => formPayload(document.createElement('form'), createFormPayload())).toThrow(mend)
})
