import {
  createFormStore,
  type Draft,
  type FieldPath,
  type FormState,
  type FormStore,
  type ListPath,
  type Payload,
  type Row,
  type StoreOptions,
  type ValueAt,
} from 'form-payload-kit'
import {
  computed,
  getCurrentInstance,
  getCurrentScope,
  markRaw,
  onMounted,
  onScopeDispose,
  shallowReactive,
  shallowRef,
  toRaw,
  toValue,
  useId,
  watch,
  type ComputedRef,
  type MaybeRefOrGetter,
  type Ref,
  type WritableComputedRef,
} from 'vue'
import {
  followRecord,
  isFormStore,
  isSchema,
  mirrorPayload,
  nameForm,
  replaceChecks,
  subscribeToUpdates,
  type PlainOptions,
  type Root,
  type SchemaOptions,
} from '../../core/src/binding'
import { currentOwner, isOnServer, provideForm } from './form-context'
import { keyedRef } from './keyed-ref'

type StateRefs<T> = { readonly [Key in Exclude<keyof FormState, 'payload'>]: ComputedRef<FormState<T>[Key]> }

/** What `useFormPayload` returns: the store, and a ref for each key of its state. */
export interface UseFormPayload<T = Payload> extends StateRefs<T> {
  /** The store. Bind it with `v-form-payload="form"`. */
  readonly form: FormStore<T>
  /** Reactive key by key, like `ref(object)`. Assign to it, or to a path in it, to write. */
  readonly payload: WritableComputedRef<Draft<T>>
  /** One value as a writable ref. For a component, use `useField`. The path may be a ref or a getter. */
  readonly field: <Name extends string>(
    path: MaybeRefOrGetter<FieldPath<T, Name>>,
  ) => WritableComputedRef<ValueAt<T, Name>>
  /** The rows of a list, for `v-for`. */
  readonly rows: <Name extends string>(path: ListPath<T, Name>) => readonly Row<Name>[]
}

interface RootOption {
  /** A template ref to bind, in place of `v-form-payload`. */
  root?: MaybeRefOrGetter<Root | { $el: Root } | null | undefined>
}

type Source<Value> = Readonly<Ref<Value>> | (() => Value) | Value
type Sources<Options, Keys> = { [Key in keyof Options as Key & Keys]: Source<Options[Key]> }
type VueOptions<Options, Initial> = Omit<Options, 'initial' | 'schema' | 'rules'> &
  Sources<Options, 'schema' | 'rules'> &
  RootOption & {
    initial?: Source<Initial | null | undefined>
    /** Says which record this is, as a route parameter does. When it changes, the form starts afresh. */
    key?: MaybeRefOrGetter<unknown>
    /** A server's refusal, with its `errors` and `payload`. Both show, on the server too. */
    result?: MaybeRefOrGetter<object | null | undefined>
  }

function cached<Value>(make: (path: string) => Value): (path: string) => Value {
  const made = new Map<string, Value>()
  return (path) => made.get(path) ?? made.set(path, make(path)).get(path)!
}

function followRoot(form: FormStore, root: RootOption['root']): void {
  let attached: Root | null | undefined
  let detach: (() => void) | undefined

  function update(): void {
    const target = toValue(root)
    const element = target && '$el' in target ? target.$el : target
    if (element === attached) return
    detach?.()
    attached = element
    detach = element ? form.attach(element) : undefined
  }

  watch(() => toValue(root), update, { flush: 'post', immediate: true })
  // A watcher hears of a template ref only after the component's own `onMounted`.
  if (getCurrentInstance()) onMounted(update)
  if (getCurrentScope()) onScopeDispose(() => detach?.())
}

function createStore({
  root,
  initial,
  key,
  result,
  schema,
  rules,
  ...options
}: VueOptions<StoreOptions, Payload>): FormStore {
  // A `ref` would hand over a deep proxy, on which libraries with private state throw.
  const schemaNow = (): StoreOptions['schema'] =>
    toRaw(isSchema(schema) ? (schema as never) : toValue(schema))
  const form = createFormStore<Payload>({
    ...options,
    initial: toValue(initial),
    schema: schemaNow(),
    rules: toValue(rules),
  })
  watch(schemaNow, (next) => replaceChecks(form, { schema: next }))
  watch(
    () => toValue(rules),
    (next) => replaceChecks(form, { rules: next }),
    { deep: true },
  )
  const { onInitial, onKey, onResult } = followRecord(form, toValue(key))
  // On the server, where a record may come after setup, only sync watchers run.
  const flush = isOnServer() ? 'sync' : 'pre'
  watch(() => toValue(initial), onInitial, { deep: true, flush })
  watch(() => toValue(result), onResult, { flush })
  onResult(toValue(result))
  watch(
    () => toValue(key),
    (next) => onKey(next, initial ? (toValue(initial) ?? {}) : undefined),
    { deep: true },
  )
  if (root) followRoot(form, root)
  return form
}

/** Gives refs for a store that exists, such as one shared with a parent. */
export function useFormPayload<T>(store: FormStore<T>): UseFormPayload<T>
/** Makes a live form whose types come from its schema. `initial` may be a ref or a getter. */
export function useFormPayload<T = Payload, Data = T>(
  options: VueOptions<SchemaOptions<T, Data>, NoInfer<Draft<T>>>,
): UseFormPayload<T>
/** Makes a live form whose types come from `T`, or else from `initial`, which may be a ref or a getter. */
export function useFormPayload<T = Payload>(
  options?: VueOptions<PlainOptions<T>, T | NoInfer<Draft<T>>>,
): UseFormPayload<T>
export function useFormPayload(source: object = {}): UseFormPayload {
  const form = markRaw(isFormStore(source) ? source : createStore(source))
  const state = shallowRef(form.getState())
  /** The last state in which a row may have come, gone or moved. */
  const reshaped = shallowRef(state.value)
  // A cell for each key, so that a keystroke wakes nothing that reads another. `valid` has to stay unread.
  const keys = Object.keys(state.value).filter(
    (key) => key !== 'payload' && key !== 'valid',
  ) as (keyof FormState)[]
  const cells = keys.map((key) => [key, shallowRef(state.value[key])] as const)
  // Made on first read, so that a form whose payload nobody shows does not pay for it.
  let live: ReturnType<typeof mirrorPayload> | undefined
  const stops = [
    subscribeToUpdates(form, (next, plain) => {
      live?.update(next, plain)
      if (!plain) reshaped.value = next
      state.value = next
      for (const [key, cell] of cells) cell.value = next[key]
    }),
  ]
  if (getCurrentScope()) onScopeDispose(() => stops.forEach((stop) => stop()))

  const cellAt = cached((path) => {
    const cell = shallowRef(form.get(path))
    stops.push(form.watch(path, (value) => (cell.value = value)))
    return cell
  })
  const rowsAt = cached((path) => computed(() => (reshaped.value, form.rows(path))))
  const fieldAt = (path: MaybeRefOrGetter<string>): WritableComputedRef<unknown> =>
    computed({ get: () => cellAt(toValue(path)).value, set: (value) => form.set(toValue(path), value) })
  const fixedFieldAt = cached(fieldAt)

  const api: UseFormPayload = {
    ...(Object.fromEntries(
      cells.map(([key, cell]) => [
        key,
        key === 'errors' || key === 'touched' ? keyedRef(cell as never) : computed(() => cell.value),
      ]),
    ) as StateRefs<Payload>),
    valid: computed(() => state.value.valid),
    form,
    payload: computed({
      get: () => (live ??= mirrorPayload(form, shallowReactive)).proxy,
      set: (values) => form.write(values),
    }),
    field: (path) => (typeof path === 'string' ? fixedFieldAt(path) : fieldAt(path)) as never,
    rows: (path) => rowsAt(path).value as never,
  }
  if (currentOwner()) nameForm(form, useId)
  provideForm(api)
  return api
}
