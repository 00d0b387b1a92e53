import {
  createFormStore,
  type Draft,
  type FieldPath,
  type FormState,
  type FormStore,
  type Payload,
  type StoreOptions,
  type ValueAt,
} from 'form-payload-kit'
import { untrack } from 'svelte'
import type { Readable, Writable } from 'svelte/store'
import {
  followRecord,
  isFormStore,
  isSchema,
  replaceChecks,
  subscribeToUpdates,
  untrackStore,
  type PlainOptions,
  type SchemaOptions,
} from '../../core/src/binding'
import { provideForm } from './form-context'
import { deeply, followSource, isStore, select, type Source } from './stores'
import { writableAt } from './writable-at'

type StateStores<T> = { readonly [Key in Exclude<keyof FormState, 'payload'>]: Readable<FormState<T>[Key]> }

/** What `createFormPayload` returns: the form's store, and a Svelte store for each key of its state. */
export interface FormPayload<T = Payload> extends StateStores<T> {
  /** The store. Bind it with `use:formPayload={form}` or `{@attach form.attach}`. */
  readonly form: FormStore<T>
  /** Assign to `$payload`, or to a path in it, to write. */
  readonly payload: Writable<Draft<T>>
  /** One value as a writable store. For a component, use `createField`. */
  readonly field: <Name extends string>(path: FieldPath<T, Name>) => Writable<ValueAt<T, Name>>
  /** `$rows(path)` gives the rows of a list, for `{#each}`. */
  readonly rows: Readable<FormStore<T>['rows']>
}

type Sources<Options, Keys> = { [Key in keyof Options as Key & Keys]: Source<Options[Key]> }
type SvelteOptions<Options, Initial> = Omit<Options, 'initial' | 'schema' | 'rules'> &
  Sources<Options, 'schema' | 'rules'> & {
    initial?: Source<Initial | null | undefined>
    /** Says which record this is, as a route parameter does. When it changes, the form starts afresh. */
    key?: Readable<unknown> | (() => unknown)
    /** A server's refusal, with its `errors` and `payload`, as in the `form` prop. Both show, on the server too. */
    result?: Source<object | null | undefined>
  }

/** Rules may have one for a field that is called `subscribe`. Only a store answers at once. */
function isPlainRules(rules: unknown): boolean {
  if (!isStore(rules) || typeof rules === 'function') return false
  if (Object.keys(rules).some((key) => !/^(subscribe|set|update)$/.test(key)) && !('set' in rules))
    return true
  let answered = false
  try {
    const stop: unknown = rules.subscribe(() => (answered = true))
    if (typeof stop === 'function') (stop as () => void)()
    else Promise.resolve(stop).catch(() => undefined)
  } catch {
    // A rule is given no context here, so it may throw or reject.
  }
  return !answered
}

function createStore({
  initial,
  key,
  result,
  schema,
  rules,
  ...options
}: SvelteOptions<StoreOptions, Payload>): FormStore {
  let values = followSource(deeply(initial), (next) => record.onInitial((values = next)))
  const form: FormStore = createFormStore<Payload>({
    ...options,
    initial: values,
    schema: isSchema(schema)
      ? (schema as never)
      : followSource(schema, (next) => replaceChecks(form, { schema: next })),
    rules: isPlainRules(rules)
      ? (rules as never)
      : followSource(deeply(rules), (next) => replaceChecks(form, { rules: next })),
  })
  const firstKey = followSource(deeply(key), (next) =>
    record.onKey(next, initial ? (values ?? {}) : undefined),
  )
  const record = followRecord(form, firstKey)
  record.onResult(followSource(result, record.onResult))
  return form
}

/** Gives a `rows` function that stays the same until a list that was read through it has other rows. */
function trackRows(form: FormStore): () => FormStore['rows'] {
  const read = new Map<string, unknown>()
  let rows: FormStore['rows'] | undefined
  return () => {
    if (rows && [...read].every(([path, list]) => form.rows(path) === list)) return rows
    read.clear()
    return (rows = (path) => {
      const list = form.rows(path)
      if (!read.has(path)) read.set(path, list)
      return list
    })
  }
}

/** Gives Svelte stores for a form that exists, such as one shared with a parent. */
export function createFormPayload<T>(store: FormStore<T>): FormPayload<T>
/** Makes a live form whose types come from its schema. `initial` may be a store or a getter. */
export function createFormPayload<T = Payload, Data = T>(
  options: SvelteOptions<SchemaOptions<T, Data>, NoInfer<Draft<T>>>,
): FormPayload<T>
/** Makes a live form whose types come from `T`, or else from `initial`, which may be a store or a getter. */
export function createFormPayload<T = Payload>(
  options?: SvelteOptions<PlainOptions<T>, T | NoInfer<Draft<T>>>,
): FormPayload<T>
export function createFormPayload(source: object = {}): FormPayload {
  const form = isFormStore(source) ? source : createStore(source)
  // An attachment would run again whenever state that our callbacks read changed.
  untrackStore(form, untrack)
  const keys = Object.keys(form.getState()) as (keyof FormState)[]
  const reshapes: Readable<void> = {
    subscribe: (run) => subscribeToUpdates(form, (_, plain) => plain ?? run()),
  }

  const api: FormPayload = {
    ...(Object.fromEntries(
      keys.map((key) => [key, select(form, (state) => state[key])]),
    ) as StateStores<Payload>),
    form,
    payload: writableAt(form, '', (values) => form.write(values as Payload)) as Writable<Payload>,
    field: (path) => writableAt(form, path, (value) => form.set<string>(path, value)) as never,
    rows: select(reshapes, trackRows(form)),
  }
  provideForm(api, form !== source)
  return api
}
