import { FormPayloadError } from '../error'
import type { Checks } from './checks/checks'
import type { Page } from './page/page'
import type { Publisher } from './publish/publisher'
import type { Submission } from './submit/submission'
import type { FormStore } from './types'

/** What `binding.ts` reaches behind a store's public methods. */
export interface StoreParts {
  page: Page
  checks: Checks
  publisher: Publisher
  submission: Submission
}

// Keyed by a method, because a framework may wrap the store itself in a proxy.
const registry = new WeakMap<object, StoreParts>()

export function registerStore(store: FormStore, parts: StoreParts): void {
  registry.set(store.attach, parts)
}

export function isFormStore(value: unknown): value is FormStore {
  return registry.has((value as Partial<FormStore> | null | undefined)?.attach as object)
}

export function partsOf(store: unknown): StoreParts {
  if (isFormStore(store)) return registry.get(store.attach)!
  throw new FormPayloadError('bad-source', 'Expected a store. Pass the `form` that you were given.')
}

/** What a binding returns would pass for options, or for an object to bind, and the form would do nothing. */
export function refuseHolder(given: object): void {
  if (isFormStore((given as { form?: unknown }).form))
    throw new FormPayloadError('bad-source', 'Pass `form`, not the object that holds it: const { form } = …')
}
