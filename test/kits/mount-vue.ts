import type { FormStore } from 'form-payload-kit'
import { createApp, type App, type Component } from 'vue'
import type { Order } from './order'

export function mountVue(component: Component, setUp?: (app: App) => void) {
  return (target: HTMLElement, form: FormStore<Order>) => {
    const app = createApp(component, { form })
    setUp?.(app)
    app.mount(target)
    return () => app.unmount()
  }
}
