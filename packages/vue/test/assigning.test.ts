import { useFormPayload } from 'form-payload-kit/vue'
import { expect, it, onTestFinished } from 'vitest'
import { mount } from '../../core/test/mount'
import { named, type } from '../../core/test/store/user'

it('goes on following a group that was assigned an equal object', () => {
  const element = mount('<input name="address.city">')
  const { form, payload } = useFormPayload({ initial: { address: { city: 'Oslo' } } })
  onTestFinished(form.attach(element))
  payload.value.address = { city: 'Oslo' }
  type(named(element, 'address.city'), 'Bergen')
  expect(payload.value.address.city).toBe('Bergen')
})
