import { flushSync, mount, unmount } from 'svelte'
import { onTestFinished } from 'vitest'
import { createApp } from 'vue'

type Props = Record<string, unknown>

function start(run: (page: HTMLElement) => () => void) {
  const page = document.body.appendChild(document.createElement('div'))
  let stop: (() => void) | undefined = run(page)
  const destroy = () => {
    stop?.()
    stop = undefined
    page.remove()
  }
  onTestFinished(destroy)
  return { page, destroy }
}

/** One component written for each framework, as rows for `describe.each`. Each renders until the test ends. */
export function inBoth(vueComponent: any, svelteComponent: any) {
  const vue = (props: Props = {}) =>
    start((page) => {
      const app = createApp(vueComponent, props)
      app.mount(page)
      return () => app.unmount()
    })
  const svelte = (props: Props = {}) =>
    start((target) => {
      const app = mount(svelteComponent, { target, props })
      flushSync()
      return () => void unmount(app)
    })
  return [
    { framework: 'Vue', render: vue },
    { framework: 'Svelte', render: svelte },
  ]
}

/** Waits for renders, observers and the timeout that follows a reset. */
export function settle() {
  return new Promise((resolve) => setTimeout(() => setTimeout(resolve)))
}
