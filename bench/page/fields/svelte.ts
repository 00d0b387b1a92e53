import { flushSync, mount, unmount, type Component } from 'svelte'
import type { FormProps, RenderFields } from './field-form.ts'
import FormischForm from './FormischForm.svelte'
import OurForm from './OurForm.svelte'
import SuperForm from './SuperForm.svelte'

function inSvelte(component: Component<FormProps, { validate(): Promise<unknown> }>): RenderFields {
  return (target, props) => {
    const app = mount(component, { target, props })
    flushSync()
    return { validate: app.validate, flush: flushSync, unmount: () => void unmount(app) }
  }
}

export const svelteFields: Record<string, RenderFields> = {
  '@formisch/svelte': inSvelte(FormischForm),
  'sveltekit-superforms': inSvelte(SuperForm),
  'form-payload-kit, createField': inSvelte(OurForm),
}
