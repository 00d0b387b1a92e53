import { flushSync, mount, unmount, type Component } from 'svelte'
import FelteForm from './FelteForm.svelte'
import type { LiveForm, Render } from './live-form.ts'
import OurForm from './OurForm.svelte'

function inSvelte(component: Component<object, LiveForm>, props = {}): Render {
  return (target, fields, items) => {
    const app = mount(component, { target, props: { ...props, fields, items } })
    flushSync()
    const { valueOf, removeFirstRow, rowCount } = app
    return {
      valueOf,
      removeFirstRow,
      rowCount,
      flush: async () => flushSync(),
      unmount: () => void unmount(app),
    }
  }
}

export const svelteForms: Record<string, Render> = {
  'form-payload-kit': inSvelte(OurForm),
  felte: inSvelte(FelteForm),
}

export const svelteReaders: Record<string, Render> = {
  'form-payload-kit, showing $payload': inSvelte(OurForm, { showsPayload: true }),
}
