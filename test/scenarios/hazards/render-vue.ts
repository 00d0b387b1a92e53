import { vFormPayload, vFormValue } from 'form-payload-kit/vue'
import { inBoth } from '../frameworks'

/** Renders a template that only Vue has a test for. */
export function renderVue(template: string, setup: () => object, components = {}) {
  const directives = { formPayload: vFormPayload, formValue: vFormValue }
  return inBoth({ template, setup, components, directives }, undefined)[0]!.render()
}
