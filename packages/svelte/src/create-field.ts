import type { FormStore, Payload } from 'form-payload-kit'
import { flushSync, onDestroy, onMount, untrack } from 'svelte'
import { fromStore, writable } from 'svelte/store'
import * as core from '../../core/src/binding'
import type { FormPayload } from './create-form-payload'
import { findForm } from './form-context'

/** One field of a form. Each key is reactive on its own. */
export type Field<Value = unknown> = core.Field<Value>

/** What `createFields` returns. */
export type Fields<T = Payload> = core.Fields<T>

const SVELTE: core.Framework = {
  defaultValue: 'defaultValue',
  onClick: 'onclick',
  // In Svelte's build for the server, both are the function that does nothing.
  isOnServer: () => typeof document === 'undefined' || (onMount as unknown) === flushSync,
  // What `createAttachmentKey` makes. Before 5.29 there is no such import, and Svelte passes over the key.
  hooks: (bind) => ({ [Symbol('@attach')]: bind }),
  createSignal() {
    const store = writable(0)
    const state = fromStore(store)
    return {
      track: () => void state.current,
      trigger: () => untrack(() => store.update((count) => count + 1)),
    }
  },
}

function fieldsOf(caller: string, given: FormStore | undefined): ReturnType<typeof core.fieldsOf> {
  const form = given ?? (findForm(caller) as FormPayload).form
  core.untrackStore(form, untrack)
  return core.fieldsOf(form, SVELTE)
}

function onDispose(stop: () => void): void {
  try {
    onDestroy(stop)
  } catch {
    // Outside a component, the field follows its row for as long as the form lives.
  }
}

/** One field of the nearest form. `name` may be a getter, and has any spelling. */
export const createField = function (
  name: core.FieldName,
  options: core.FieldOptions & { form?: FormStore } = {},
) {
  return core.createField(fieldsOf('createField', options.form), name, options, onDispose)
} as core.MakeField<false>

/** Gives `(name, options?) => field` for use in markup, typed by the form. */
export function createFields<T = Payload>(form?: FormStore<T>): Fields<T> {
  const shared = fieldsOf('createFields', form as FormStore | undefined)
  return ((name: string, options?: core.FieldOptions) => core.createField(shared, name, options)) as Fields<T>
}

/** What `createFormPayload` returned in this component, or in the nearest one above. */
export function getFormContext<T = Payload>(): FormPayload<T> {
  return findForm('getFormContext') as FormPayload<T>
}
