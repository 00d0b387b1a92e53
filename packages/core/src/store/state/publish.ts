import { announce } from '../../dom/write/announce'
import { getIn, type Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { share } from '../../values/copy'
import { keyOf, type Context, type Edit } from '../context'
import type { FormState } from '../types'
import { trackChanges } from './changed'
import { createSnapshot, IDLE, type Status } from './snapshot'
import { withoutDisabled } from './visible'

export interface StatusSource {
  /** Called as each batch ends. */
  status(): Status
  /** Whether everything passes, or `undefined` while nobody has asked. `ask` starts the asking. */
  valid(ask?: boolean): boolean | undefined
}

/** The reading side of a store. */
export interface Publisher {
  getState: () => FormState
  subscribe: (listener: (state: FormState) => void) => () => void
  get(path: Path): unknown
  watch(path: Path, listener: (value: unknown) => void): () => void
}

interface Watcher {
  path: Path
  last: unknown
  listener: (value: unknown) => void
}

/** One listener's throw must not leave the others, such as a framework's refs, with the old value. */
function tell<News>(listener: (news: News) => void, news: News, thrown: unknown[]): void {
  try {
    listener(news)
  } catch (error) {
    thrown.push(error)
  }
}

/** Sets `context.publish`, which turns what a batch did into a new state and tells everybody. */
export function createPublisher(context: Context, source?: StatusSource): Publisher {
  const { options } = context
  const changedAfter = trackChanges(context)
  const listeners = new Set<(state: FormState) => void>()
  const watchers = new Map<string, Set<Watcher>>()
  let visible = options.disabled === false ? withoutDisabled(context) : undefined
  let changed: readonly string[] = []
  let touchedPaths = context.touched
  let touched: FormState['touched'] = {}
  let structure = context.structure
  let facts: unknown[] = []
  let knownValid: boolean | undefined
  let state: FormState

  const get = (path: Path): unknown => (visible ? getIn(visible, path) : context.payload.read(path))

  function update(): boolean {
    if (touchedPaths !== context.touched) {
      touchedPaths = context.touched
      touched = share(
        touched,
        Object.fromEntries([...touchedPaths.keys()].map((key) => [key, true as const])),
      )
    }
    const status = source?.status()
    const validBefore = knownValid
    let valid = (knownValid = source?.valid())
    const next = [visible ?? context.payload.version, changed, touched, status]
    if (valid === validBefore && next.every((fact, index) => fact === facts[index])) return false
    facts = next
    const shown = visible
    const payload = shown ? (): Container => shown : context.payload.snapshot()
    const isValid = (): boolean => (valid ??= knownValid = source?.valid(true) ?? true)
    state = createSnapshot({ payload, valid: isValid }, status ?? IDLE, touched, changed)
    return true
  }

  /** After an edit to one plain value, only the watchers on the way to it can have news. */
  function watchersOf(edit: Path | undefined): Watcher[] {
    const keys = edit
      ? ['', ...edit.map((_, depth) => keyOf(context, edit.slice(0, depth + 1)))]
      : [...watchers.keys()]
    return keys.flatMap((key) => [...(watchers.get(key) ?? [])])
  }

  function reportEdit({ path, event }: Edit): void {
    const snapshot = state
    options.onChange?.({
      path: keyOf(context, path),
      value: get(path),
      get payload() {
        return snapshot.payload
      },
      event,
    })
  }

  context.publish = () => {
    const dirtied = context.dirtied.splice(0)
    const edits = context.edits.splice(0)
    const written = context.written.size ? context.written : undefined
    if (written) context.written = new Set()
    changed = changedAfter(dirtied)
    if (visible && dirtied.length) visible = share(visible, withoutDisabled(context))

    const plain =
      dirtied.length === 1 && dirtied[0]!.length > 0 && structure === context.structure && !visible
    const soleEdit = (context.soleEdit = plain ? dirtied[0] : undefined)
    structure = context.structure
    const thrown: unknown[] = []
    if (update())
      for (const listener of [...listeners]) if (listeners.has(listener)) tell(listener, state, thrown)
    context.soleEdit = undefined
    for (const watcher of dirtied.length && watchers.size ? watchersOf(soleEdit) : []) {
      const value = get(watcher.path)
      if (!Object.is(value, watcher.last)) tell(watcher.listener, (watcher.last = value), thrown)
    }
    if (written) announce(written)
    if (options.onChange) for (const edit of edits) tell(reportEdit, edit, thrown)
    if (thrown.length) throw thrown[0]
  }
  update()

  return {
    get,
    getState: () => state,
    subscribe(listener) {
      // A wrapper, so that one function can subscribe twice.
      const entry = (next: FormState): void => listener(next)
      listeners.add(entry)
      try {
        entry(state)
      } catch (error) {
        // The caller gets nothing to unsubscribe with.
        listeners.delete(entry)
        throw error
      }
      return () => void listeners.delete(entry)
    },
    watch(path, listener) {
      const key = keyOf(context, path)
      const watcher: Watcher = { path, listener, last: get(path) }
      const group = watchers.get(key) ?? new Set()
      watchers.set(key, group.add(watcher))
      return () => {
        watcher.listener = () => undefined
        if (group.delete(watcher) && !group.size) watchers.delete(key)
      }
    },
  }
}
