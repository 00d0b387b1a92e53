import { createFormStore } from 'form-payload-kit'
import { describe, expect, it, onTestFinished } from 'vitest'
import { associationListeners } from '../../../packages/core/src/dom/associations'
import { inBoth, settle } from '../frameworks'
import { type } from '../gestures'
import SvelteEveryBinding from './EveryBinding.svelte'
import VueEveryBinding from './EveryBinding.vue'

/** Counts what has been started and not stopped, from now until the test ends. */
function countLive() {
  const listeners = new Map<unknown, { target: unknown; kind: string }[]>()
  const observers = new Set<unknown>()
  function tap(prototype: any, name: string, note: (self: any, ...args: any[]) => void) {
    const original = prototype[name]
    prototype[name] = function (...args: unknown[]) {
      note(this, ...args)
      return original.apply(this, args)
    }
    onTestFinished(() => void (prototype[name] = original))
  }
  for (const name of ['addEventListener', 'removeEventListener']) {
    tap(EventTarget.prototype, name, (target, event, listener, options) => {
      const kind = `${event} ${options === true || !!options?.capture}`
      const rest = (listeners.get(listener) ?? []).filter((old) => old.target !== target || old.kind !== kind)
      listeners.set(listener, name === 'addEventListener' ? [...rest, { target, kind }] : rest)
    })
  }
  tap(MutationObserver.prototype, 'observe', (observer) => observers.add(observer))
  tap(MutationObserver.prototype, 'disconnect', (observer) => observers.delete(observer))

  const store = createFormStore({ initial: { name: 'Ada' } })
  let subscriptions = 0
  const counted =
    (start: (...args: any[]) => () => void) =>
    (...args: unknown[]) => {
      subscriptions++
      const stop = start(...args)
      return () => {
        subscriptions--
        stop()
      }
    }
  return {
    store: { ...store, subscribe: counted(store.subscribe), watch: counted(store.watch) },
    live: () => ({
      listeners: [...listeners.values()].flat().length,
      observers: observers.size,
      associations: associationListeners.size,
      subscriptions,
    }),
  }
}

describe.each(inBoth(VueEveryBinding, SvelteEveryBinding))('$framework', ({ render }) => {
  it('leaves nothing behind after 1,000 mounts and unmounts, and still works', async () => {
    const { store, live } = countLive()
    const first = render({ store })
    expect(Object.values(live())).not.toContain(0)
    first.destroy()
    for (let count = 1; count < 1000; count++) {
      const { destroy } = render({ store })
      // Some go at once, and some after what mounting has queued.
      if (count % 2) await Promise.resolve()
      destroy()
    }
    await settle()
    expect(live()).toEqual({ listeners: 0, observers: 0, associations: 0, subscriptions: 0 })

    const { page } = render({ store })
    await type('Name', 'm')
    expect(page.querySelector('p')!.textContent).toBe('Adam true')
  }, 60_000)
})
