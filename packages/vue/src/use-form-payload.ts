import {
  createFormStore,
  type Draft,
  type FormStore,
  type Payload,
  type StoreOptions,
} from 'form-payload-kit'
import {
  getCurrentInstance,
  getCurrentScope,
  markRaw,
  onMounted,
  onScopeDispose,
  toRaw,
  toValue,
  useId,
  watch,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue'
import {
  followRecord,
  isFormStore,
  isSchema,
  nameForm,
  replaceChecks,
  type PlainOptions,
  type Root,
  type SchemaOptions,
} from '../../core/src/binding'
import { currentOwner, isOnServer, provideForm } from './form-context'
import { useRefs, type UseFormPayload } from './form-refs'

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
  const api = useRefs(form)
  if (currentOwner()) nameForm(form, useId)
  provideForm(api)
  return api
}
