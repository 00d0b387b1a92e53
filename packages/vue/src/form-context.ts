import { FormPayloadError } from 'form-payload-kit'
import { getCurrentInstance, hasInjectionContext, inject, provide, ssrContextKey } from 'vue'

const KEY = Symbol('form-payload-kit')
// A component cannot inject what it provides itself.
const own = new WeakMap<object, unknown>()

export function provideForm(api: unknown): void {
  const instance = getCurrentInstance()
  if (!instance || instance.isMounted) return
  own.set(instance, api)
  provide(KEY, api)
}

export function injectForm(caller: string): unknown {
  const api = own.get(getCurrentInstance()!) ?? (hasInjectionContext() ? inject(KEY, null) : null)
  if (api) return api
  throw new FormPayloadError(
    'bad-source',
    `${caller} found no form. Call it during setup, after useFormPayload in this component or one above, or pass \`form\`.`,
  )
}

export function isOnServer(): boolean {
  return typeof document === 'undefined' || (hasInjectionContext() && !!inject(ssrContextKey, null))
}
