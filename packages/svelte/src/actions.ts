import { setValue } from 'form-payload-kit'
import { tick, untrack } from 'svelte'
import type { ActionReturn } from 'svelte/action'
import type { Writable } from 'svelte/store'
import { bindTarget, isFormStore, type BindTarget, type TargetBinding } from '../../core/src/binding'
import { isStore } from './stores'

type Binding = Pick<TargetBinding, 'update' | 'destroy'>

/** Untracked, because an edit can arrive while Svelte removes a focused control, when it forbids writes. */
function bind(node: HTMLElement, target: BindTarget, onAssign?: () => void): Binding {
  return bindTarget(node, target, {}, { onAssign, untrack })
}

/** Binds a writable store as its object, and tells the store of each assignment to that object. */
function bindWritable(node: HTMLElement, store: Writable<object>): Binding {
  let value: object | undefined
  let mounted = false
  const unsubscribe = store.subscribe((next) => {
    value = next
    // The rows that this change adds or moves are rendered first.
    if (mounted) void tick().then(() => mounted && binding.update(value))
  })
  const binding = bind(node, value, () => untrack(() => store.set(value!)))
  mounted = true
  return {
    update: () => undefined,
    destroy() {
      mounted = false
      unsubscribe()
      binding.destroy()
    },
  }
}

/**
 * `use:formPayload={x}` binds a form to a store, to a `$state` object or a writable store (both ways), or to
 * a function that gets each payload.
 */
export function formPayload(node: HTMLElement, target: BindTarget): ActionReturn<BindTarget> {
  const writableOf = (value: BindTarget): Writable<object> | undefined =>
    isStore(value) && !isFormStore(value) ? (value as Writable<object>) : undefined
  let writable = writableOf(target)
  let binding = writable ? bindWritable(node, writable) : bind(node, target)
  return {
    update: (next) =>
      untrack(() => {
        if (writableOf(next) === writable) return binding.update(next)
        binding.destroy()
        writable = writableOf(next)
        binding = writable ? bindWritable(node, writable) : bind(node, next)
      }),
    destroy: () => binding.destroy(),
  }
}

/** `use:formValue={x}` lets any value ride on a radio, checkbox, option, button or hidden input. */
export function formValue(node: Element, value: unknown): ActionReturn<unknown> {
  setValue(node, value)
  return { update: (next) => setValue(node, next) }
}
