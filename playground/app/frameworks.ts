import type { FormStore } from 'form-payload-kit'
import { flushSync, mount, unmount, type Component as SvelteComponent } from 'svelte'
import { toStore } from 'svelte/store'
import { createApp, watch, type Component as VueComponent } from 'vue'

/** What an example lets the page see: its store, or the plain object that it binds. */
interface Exposed {
  form?: FormStore
  model?: object
}

export interface Running extends Exposed {
  /** Calls the listener now and after each change to `model`, until the returned function is called. */
  watchModel(listener: () => void): () => void
  stop(): void
}

function inVue(component: unknown, target: HTMLElement): Running {
  const app = createApp(component as VueComponent)
  const { form, model } = app.mount(target) as Exposed
  return {
    form,
    model,
    watchModel: (listener) => watch(() => model, listener, { deep: true, immediate: true }),
    stop: () => app.unmount(),
  }
}

function inSvelte(component: unknown, target: HTMLElement): Running {
  const app = mount(component as SvelteComponent<object, Exposed>, { target })
  flushSync()
  const { form, model } = app
  return {
    form,
    model,
    watchModel: (listener) => toStore(() => JSON.stringify(model)).subscribe(listener),
    stop: () => void unmount(app),
  }
}

export const frameworks = { vue: inVue, svelte: inSvelte }

export type Framework = keyof typeof frameworks
