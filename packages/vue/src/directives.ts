import { setValue } from 'form-payload-kit'
import {
  getCurrentInstance,
  hasInjectionContext,
  shallowRef,
  toRef,
  unref,
  watch,
  type ObjectDirective,
  type Plugin,
  type ShallowRef,
} from 'vue'
import { bindTarget, isFormStore, isObject, type BindTarget } from '../../core/src/binding'
import { watchObject } from './watch-object'

type VaporDirective<Host, Value> = (
  element: Host,
  value?: () => Value,
  argument?: unknown,
  modifiers?: Modifiers,
) => void
type Modifiers = { trim?: boolean }

const bound = new WeakMap<Element, { target: ShallowRef<BindTarget>; stop: () => void }>()

/** Binds `element` until the returned function is called. */
function bind(element: HTMLElement, target: () => BindTarget, { trim }: Modifiers): () => void {
  const binding = bindTarget(element, target(), trim ? { trim } : {})
  const changes = shallowRef(0)
  let unwatchObject: (() => void) | undefined

  // Our own watchers, since a `deep` directive would render the whole owner on each edit.
  function watchTarget(current: BindTarget): void {
    unwatchObject?.()
    if (isObject(current) && !isFormStore(current))
      unwatchObject = watchObject(current, binding.holds, () => changes.value++)
  }

  const unwatch = watch(
    () => [target(), changes.value] as const,
    ([current]) => {
      // First, since the app may change the object in answer to the update.
      watchTarget(current)
      binding.update(current)
    },
    { flush: 'post' },
  )
  watchTarget(target())
  return () => {
    unwatch()
    unwatchObject?.()
    binding.destroy()
  }
}

/** Vue hides the instance of a Vapor component, except from its first render in development. */
function isInVapor(): boolean {
  const instance = getCurrentInstance() as { vapor?: boolean } | null
  return instance ? !!instance.vapor : hasInjectionContext()
}

/**
 * Vapor takes only a function, and other components give a function neither its early hooks nor the last.
 * A template unwraps a ref, so the directive is also a ref to the kind that its reader needs.
 */
function forBothModes<Host, Value, Modifier extends string>(
  hooks: ObjectDirective<Host, Value, Modifier>,
  vapor: VaporDirective<Host, Value>,
): ObjectDirective<Host, Value, Modifier> {
  return Object.assign(
    toRef(() => (isInVapor() ? vapor : hooks)),
    hooks,
  )
}

/**
 * `v-form-payload="x"` binds a form to a store, to a reactive object (both ways), or to a function that
 * gets each payload. The `.trim` modifier trims typed text.
 */
export const vFormPayload: ObjectDirective<HTMLElement, BindTarget, 'trim'> = /* @__PURE__ */ forBothModes(
  {
    mounted(element, { value, modifiers }) {
      const target = shallowRef(value)
      bound.set(element, { target, stop: bind(element, () => target.value, modifiers) })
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
  },
  (element, value = () => undefined, _, modifiers = {}) => {
    // The element is not on the page yet, so wait for the end of this render.
    const mounted = shallowRef(false)
    watch(mounted, (_now, _before, onCleanup) => onCleanup(bind(element, value, modifiers)), {
      flush: 'post',
    })
    mounted.value = true
  },
)

/** `v-form-value="x"` lets any value ride on a radio, checkbox, option, button or hidden input. */
export const vFormValue: ObjectDirective<Element, unknown> = /* @__PURE__ */ forBothModes(
  {
    created: (element, { value }) => setValue(element, value),
    beforeUpdate: (element, { value }) => setValue(element, value),
    getSSRProps: () => undefined,
  },
  // After the render, since a `v-if` around the element may guard the expression.
  (element, value = () => undefined) =>
    void watch(value, (next) => setValue(element, next), { immediate: true, flush: 'post' }),
)

/** Registers `v-form-payload` and `v-form-value` for a whole app. */
export const FormPayloadPlugin: Plugin<[]> = {
  install(app) {
    const directives: Record<string, unknown> = { 'form-payload': vFormPayload, 'form-value': vFormValue }
    // As `app.directive` does, but unwrapped on each use.
    for (const name in directives)
      Object.defineProperty(app._context.directives, name, {
        configurable: true,
        enumerable: true,
        get: () => unref(directives[name]),
        set: (other: unknown) => (directives[name] = other),
      })
  },
}
