// All that the Vue and Svelte bindings need beyond the public API. It is not an entry point of the package.
import type { Container } from './paths/access'
import { schemaShapes } from './shapes/from-schema'
import type { Untrack } from './store/batch'
import { mirror, type Mirror } from './reactive/mirror'
import { createRecordFollower, type RecordFollower } from './store/follow-record'
import { setChangedPaths } from './store/commands/set-difference'
import type { UpdateListener } from './store/publish/publisher'
import { partsOf } from './store/store-parts'
import { handOver, type EndSubmit } from './store/submit/hand-over'
import type { FormStore, StoreOptions } from './store/types'

export type { Root } from './dom/scan/source'
export { MARKER } from './dom/widgets/marker'
export { getOwn, isObject } from './paths/access'
export { bindTarget, type BindTarget, type TargetBinding } from './store/bind/bind-target'
export { createField } from './store/field/create-field'
export { nameForm } from './store/field/field-ids'
export { fieldsOf, type Framework } from './store/field/form-fields'
export type { BindElement } from './store/field/guests'
export type { Field, FieldCodec, FieldName, FieldOptions, Fields, MakeField } from './store/field/types'
export { isFormStore } from './store/store-parts'
export type { PlainOptions, SchemaOptions } from './store/types'
export { copy, isBranch, recopy } from './values/copy'
export { equal } from './values/equal'

/** Like `subscribe`, but also tells which plain values were set. */
export function subscribeToUpdates(form: FormStore, listener: UpdateListener): () => void {
  return partsOf(form).publisher.subscribe(listener)
}

/** Keeps the store's work, and the callbacks that it calls, out of a framework's sight. */
export function untrackStore(form: FormStore, untrack: Untrack): void {
  partsOf(form).page.batch.hideFrom(untrack)
}

/** For the options `initial`, `key` and `result`, which say what record the page is about. */
export function followRecord(form: FormStore, firstKey: unknown): RecordFollower {
  return createRecordFollower(partsOf(form), firstKey)
}

/** For a `schema` or `rules` that has changed. What shows is checked again. */
export function replaceChecks(form: FormStore, next: Pick<StoreOptions, 'schema' | 'rules'>): void {
  const { page, checks } = partsOf(form)
  page.batch.command(() => {
    checks.replace(next)
    if (!('schema' in next)) return
    page.model.setSchemaShapes(schemaShapes(next.schema))
    page.learnTypes({})
  })
}

/** ArkType's and Effect's schemas are functions, which a binding must not take for getters. */
export function isSchema(value: unknown): boolean {
  return '~standard' in Object(value) || 'parse' in Object(value)
}

/** The payload as an object whose cells `observe` makes reactive. Pass each update to `update`. */
export function mirrorPayload(
  form: FormStore,
  observe: (cells: Container) => Container,
): Pick<Mirror, 'proxy'> & { update: UpdateListener } {
  const root = mirror(partsOf(form).page.model.idOf, observe, form.getState().payload)
  root.write = form.set as never
  return {
    proxy: root.proxy,
    update(state, plain) {
      if (!plain) root.follow(state.payload)
      else for (const path of plain) root.setPlain(path, form.get(path as never))
    },
  }
}

/** Sets what a framework changed in place, in its copy of the value at a path. */
export function setDifference(form: FormStore, name: string, before: unknown, after: unknown): void {
  setChangedPaths(partsOf(form).page, name, before, after)
}

/** Lets a router send a native submit, with the payload in its `body`. Returns the function that ends it. */
export function handOverSubmit(form: unknown, body: FormData, button: HTMLElement | null): EndSubmit {
  const { page, submission } = partsOf(form)
  return handOver(page, submission, body, button)
}
