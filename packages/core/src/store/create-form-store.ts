import { FormPayloadError } from '../error'
import type { Payload } from '../paths/access'
import type { Path } from '../paths/parse-name'
import { schemaShapes } from '../shapes/from-schema'
import { batch, command } from './batch'
import { createValidation, type Validation } from './checks/validation'
import { reset, setInitial } from './commands/baseline'
import { insertRow, moveRow, removeRow, rowsOf } from './commands/rows'
import { setPath } from './commands/set'
import { writeValues } from './commands/write'
import { createContext, toPath, type Context } from './context'
import { createAttach } from './page/attach'
import { refresh } from './page/sync'
import { createPublisher } from './state/publish'
import { createSubmitter, type Submitter } from './submit/submit'
import type { FormStore, PlainOptions, SchemaOptions, StoreOptions } from './types'

/** What the bindings need of a store beyond its public methods. */
export interface Internals {
  context: Context
  validation: Validation
  submitter: Submitter
}

// Keyed by a method, because a framework may wrap the store itself in a proxy.
const internals = new WeakMap<object, Internals>()

/** The inside of a store, or `undefined` for anything else. */
export function internalsOf(store: unknown): Internals | undefined {
  return internals.get((store as Partial<FormStore> | null | undefined)?.attach as object)
}

/** What a binding returns would pass for options, or for an object to bind, and the form would do nothing. */
export function refuseHolder(given: object): void {
  if (internalsOf((given as { form?: unknown }).form))
    throw new FormPayloadError('bad-source', 'Pass `form`, not the object that holds it: const { form } = …')
}

/** Makes a live form whose types come from its schema. It needs no DOM until `attach`. */
export function createFormStore<T = Payload, Data = T>(options: SchemaOptions<T, Data>): FormStore<T>
/** Makes a live form whose types come from `T`, or else from `initial`. It needs no DOM until `attach`. */
export function createFormStore<T = Payload>(options?: PlainOptions<T>): FormStore<T>
export function createFormStore(given: object = {}): FormStore {
  refuseHolder(given)
  const context = createContext(given, schemaShapes((given as StoreOptions).schema))
  const validation = createValidation(context)
  const publisher = createPublisher(context, validation)
  const submitter = createSubmitter(context, validation, () => store)
  const at = (name: string | Path): Path => toPath(context, name)
  const run = (work: () => void): void => command(context, work)

  const store: FormStore = {
    attach: createAttach(context, submitter.guard),
    getState: publisher.getState,
    subscribe: publisher.subscribe,
    get: (name) => publisher.get(at(name)) as never,
    watch: (name, listener) => publisher.watch(at(name), listener as (value: unknown) => void),
    set: (name, value) => run(() => setPath(context, at(name), value)),
    write: (values) => run(() => writeValues(context, values)),
    // As an event handler, this is given the event, which is no record.
    reset: (values) => run(() => reset(context, values && 'preventDefault' in values ? undefined : values)),
    setInitial: (values) => run(() => setInitial(context, values)),
    refresh: () => refresh(context),
    rows: (name) => rowsOf(context, at(name)) as never,
    append: (name, value) => run(() => insertRow(context, at(name), undefined, value)),
    insert: (name, index, value) => run(() => insertRow(context, at(name), index, value)),
    remove: (name, index) => run(() => removeRow(context, at(name), index)),
    move: (name, from, to) => run(() => moveRow(context, at(name), from, to)),
    async validate(names) {
      const paths =
        typeof names === 'string' || Array.isArray(names) ? [names as string].flat().map(at) : undefined
      const outcome = batch(context, () => {
        refresh(context)
        return validation.check(paths)
      })
      return (await outcome).ok
    },
    setErrors: (errors) => run(() => void validation.setErrors(errors)),
    submit: (button) => submitter.submit(button && 'localName' in button ? button : null),
  }
  internals.set(store.attach, { context, validation, submitter })
  return store
}
