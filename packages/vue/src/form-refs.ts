import type {
  Draft,
  FieldPath,
  FormState,
  FormStore,
  ListPath,
  Payload,
  Row,
  ValueAt,
} from 'form-payload-kit'
import {
  computed,
  effectScope,
  getCurrentScope,
  onScopeDispose,
  shallowReactive,
  shallowRef,
  toValue,
  type ComputedRef,
  type EffectScope,
  type MaybeRefOrGetter,
  type WritableComputedRef,
} from 'vue'
import { mirrorPayload, subscribeToUpdates } from '../../core/src/binding'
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

function cached<Value>(make: (path: string) => Value): (path: string) => Value {
  const made = new Map<string, Value>()
  return (path) => made.get(path) ?? made.set(path, make(path)).get(path)!
}

function createRefs(form: FormStore): UseFormPayload {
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
  onScopeDispose(() => stops.forEach((stop) => stop()))

  const cellAt = cached((path) => {
    const cell = shallowRef(form.get(path))
    stops.push(form.watch(path, (value) => (cell.value = value)))
    return cell
  })
  const rowsAt = cached((path) => computed(() => (reshaped.value, form.rows(path))))
  const fieldAt = (path: MaybeRefOrGetter<string>): WritableComputedRef<unknown> =>
    computed({ get: () => cellAt(toValue(path)).value, set: (value) => form.set(toValue(path), value) })
  const fixedFieldAt = cached(fieldAt)

  return {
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
}

const shared = new WeakMap<object, { refs: UseFormPayload; scope: EffectScope; users: number }>()

/** A store's refs, live until the last scope that asked for them ends. Shared, so that a key updates one set. */
export function useRefs(form: FormStore): UseFormPayload {
  let entry = shared.get(form)
  if (!entry?.users) {
    const scope = effectScope(true)
    shared.set(form, (entry = { refs: scope.run(() => createRefs(form))!, scope, users: 0 }))
  }
  entry.users++
  if (getCurrentScope()) onScopeDispose(() => --entry.users || entry.scope.stop())
  return { ...entry.refs }
}
