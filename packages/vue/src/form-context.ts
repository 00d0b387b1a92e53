import { FormPayloadError } from 'form-payload-kit'
import { getCurrentInstance, getCurrentScope, hasInjectionContext, inject, provide, ssrContextKey } from 'vue'

const KEY = Symbol('form-payload-kit')
// A component cannot inject what it provides itself.
const own = new WeakMap<object, unknown>()

/** The component that is being set up. Vapor hides its instance, so its scope stands for it. */
export function currentOwner(): object | undefined {
  return getCurrentInstance() ?? (hasInjectionContext() ? getCurrentScope() : undefined)
}

export function provideForm(api: unknown): void {
  const owner = currentOwner()
  if (!owner || getCurrentInstance()?.isMounted) return
  own.set(owner, api)
  provide(KEY, api)
}

export function injectForm(caller: string): unknown {
  const api = own.get(currentOwner()!) ?? (hasInjectionContext() ? inject(KEY, null) : null)
  if (api) return api
  throw new FormPayloadError(
    'bad-source',
    `${caller} found no form. Call it during setup, after useFormPayload in this component or one above, or pass \`form\`.`,
  )
}

export function isOnServer(): boolean {
  return typeof document === 'undefined' || (hasInjectionContext() && !!inject(ssrContextKey, null))
}
