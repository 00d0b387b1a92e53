import {
  computed,
  customRef,
  getCurrentInstance,
  getCurrentScope,
  ReactiveEffect,
  shallowRef,
  watch,
  type ComputedRef,
  type Ref,
} from 'vue'

type Flat = Readonly<Record<PropertyKey, unknown>>

/** What one render effect is given for one snapshot. */
interface View {
  readonly snapshot: Flat
  /** Returns the proxy, and depends on the whole unless the render goes on to read a key. */
  readonly open: () => Flat
}

/** `computed(() => source.value)` for a flat snapshot, except that a render depends only on the keys it reads. */
export function keyedRef(source: Readonly<Ref<Flat>>): ComputedRef<Flat> {
  const whole = computed(() => source.value)
  const cells = new Map<string, Ref<unknown>>()
  const views = new WeakMap<object, View>()
  let latest = source.value
  watch(
    source,
    (next) => {
      const keys = [...Object.keys(latest), ...Object.keys(next)]
      latest = next
      for (const key of keys) if (cells.has(key)) cells.get(key)!.value = next[key]
    },
    { flush: 'sync' },
  )

  // Only what `track` returns tells a render from a computed that runs in it, which would cache the proxy.
  // Vue does not document it. Without it every reader gets the snapshot, which is slower but right.
  const link = customRef((track) => ({ get: track as () => { sub?: unknown } | undefined, set() {} }))

  function renderEffect(): object | undefined {
    // Setup and hooks have an instance too, but they run in its scope.
    const effect = getCurrentInstance() && !getCurrentScope() && link.value?.sub
    return effect instanceof ReactiveEffect ? effect : undefined
  }

  function createView(effect: object): View {
    const snapshot = latest
    let lastRead: { by: unknown; keyed?: true }
    let passedOn = false

    function read(key?: string | symbol): Flat {
      // Once replaced it stands still, to be the `before` of a child's watcher.
      if (views.get(effect) !== view) return snapshot
      if (key === undefined) return source.value
      // Symbols and `__v_` flags are Vue asking what kind of object this is.
      if (typeof key === 'string' && !key.startsWith('__v_')) {
        if (renderEffect() === effect && getCurrentInstance() === lastRead.by) lastRead.keyed = true
        else passedOn = true
        if (!cells.has(key)) cells.set(key, shallowRef(latest[key]))
        void cells.get(key)!.value
      }
      return latest
    }

    const proxy = new Proxy<Flat>(
      {},
      {
        get: (_, key) => (key === '__v_raw' ? read(key) : read(key)[key]),
        has: (_, key) => key in read(key),
        ownKeys: () => Reflect.ownKeys(read()),
        getOwnPropertyDescriptor(_, key) {
          const found = Reflect.getOwnPropertyDescriptor(read(key), key)
          return found && { ...found, configurable: true }
        },
        set: () => false,
      },
    )
    const view: View = {
      snapshot,
      open() {
        const use: typeof lastRead = (lastRead = { by: getCurrentInstance() })
        // Whether a key follows is not known yet, so the next change decides.
        void computed((before) => (use.keyed && !passedOn ? before : source.value)).value
        return proxy
      },
    }
    return view
  }

  function get(): Flat {
    const effect = renderEffect()
    if (!effect) return whole.value
    if (views.get(effect)?.snapshot !== latest) views.set(effect, createView(effect))
    return views.get(effect)!.open()
  }

  // It inherits the marks by which `isReadonly` and Pinia know a computed.
  return Object.create(whole, { value: { get, set() {} } }) as ComputedRef<Flat>
}
