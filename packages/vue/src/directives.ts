import { setValue } from 'form-payload-kit'
import { shallowRef, watch, type ObjectDirective, type Plugin, type ShallowRef } from 'vue'
import { bindTarget, isBranch, isFormStore, type BindTarget } from '../../core/src/binding'

const bound = new WeakMap<Element, { target: ShallowRef<BindTarget>; stop: () => void }>()

/** Reads all of a reactive object, so that a watcher depends on it. Associated objects are left unread. */
function track(value: unknown, seen = new Set<unknown>()): void {
  if (seen.has(value) || (seen.size && !isBranch(value))) return
  seen.add(value)
  for (const item of Object.values(value as object)) track(item, seen)
}

/**
 * `v-form-payload="x"` binds a form to a store, to a reactive object (both ways), or to a function that
 * gets each payload. The `.trim` modifier trims typed text.
 */
export const vFormPayload: ObjectDirective<HTMLElement, BindTarget, 'trim'> = {
  mounted(element, { value, modifiers }) {
    const target = shallowRef(value)
    const binding = bindTarget(element, value, modifiers.trim ? { trim: true } : {})
    // Our own watcher, since a `deep` directive would render the whole owner on each edit.
    const unwatch = watch(
      () => {
        const current = target.value
        if (current && typeof current === 'object' && !isFormStore(current)) track(current)
        return [current]
      },
      ([current]) => binding.update(current),
      { flush: 'post' },
    )
    const stop = (): void => {
      unwatch()
      binding.destroy()
    }
    bound.set(element, { target, stop })
  },
  beforeUpdate(element, { value }) {
    const binding = bound.get(element)
    if (binding) binding.target.value = value
  },
  beforeUnmount(element) {
    bound.get(element)?.stop()
    bound.delete(element)
  },
  getSSRProps: () => undefined,
}

/** `v-form-value="x"` lets any value ride on a radio, checkbox, option, button or hidden input. */
export const vFormValue: ObjectDirective<Element, unknown> = {
  created: (element, { value }) => setValue(element, value),
  beforeUpdate: (element, { value }) => setValue(element, value),
  getSSRProps: () => undefined,
}

/** Registers `v-form-payload` and `v-form-value` for a whole app. */
export const FormPayloadPlugin: Plugin<[]> = {
  install(app) {
    app.directive('form-payload', vFormPayload).directive('form-value', vFormValue)
  },
}
