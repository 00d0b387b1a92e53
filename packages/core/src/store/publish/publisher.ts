import { announce } from '../../dom/write/announce'
import { getIn, type Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { share } from '../../values/copy'
import { trackChanges } from '../model/changes'
import type { Page } from '../page/page'
import { withoutDisabled } from '../page/without-disabled'
import type { BindOptions, FormState } from '../types'
import { toSnapshot, type Facts } from './snapshot'
import { Watchers } from './watchers'

/** The part of the state that the checks and submit own. A bound object or function has neither. */
export interface StatusSource {
  status(): Omit<Facts, 'touched' | 'dirty' | 'changed'>
  /** Whether everything passes, or `undefined` while nobody has asked. `ask` starts the asking. */
  valid(ask?: boolean): boolean | undefined
}

/** `plain` lists all the paths that were set, unless a key or a row may have come, gone or moved. */
export type UpdateListener = (state: FormState, plain?: Path[]) => void

/** The reading side of a store. */
export interface Publisher {
  getState: () => FormState
  subscribe(listener: UpdateListener): () => void
  get(path: Path): unknown
  watch(path: Path, listener: (value: unknown) => void): () => void
}

/** Turns what each batch did into a new state, and tells everybody. */
export function createPublisher(page: Page, options: BindOptions, source?: StatusSource): Publisher {
  const { model } = page
  const changedAfter = trackChanges(model)
  const listeners = new Set<UpdateListener>()
  const watchers = new Watchers(model.keyOf)
  const setPaths: Path[] = []
  const edits: [Path, Event?][] = []
  let reshaped = false
  let visible = page.options.disabled === false ? withoutDisabled(page) : undefined
  let version: unknown
  let knownValid: boolean | undefined
  let state: FormState

  const get = (path: Path): unknown => (visible ? getIn(visible, path) : model.payload.read(path))

  function noteSet(path: Path, plain: boolean): void {
    setPaths.push(path)
    reshaped ||= !plain || !!visible
  }

  /** Makes a new state if anything differs from the last, and says whether it did. */
  function update(changed: readonly string[]): boolean {
    const facts = (source?.status() ?? {}) as { -readonly [Key in keyof Facts]: Facts[Key] }
    facts.touched = model.touched
    facts.dirty = changed.length > 0
    facts.changed = changed
    const [versionBefore, validBefore] = [version, knownValid]
    let valid = (knownValid = source?.valid())
    version = visible ?? model.payload.version
    const isSame = (key: string): boolean => facts[key as keyof Facts] === state[key as keyof Facts]
    if (version === versionBefore && valid === validBefore && Object.keys(facts).every(isSame)) return false
    const shown = visible
    state = toSnapshot(facts, {
      payload: shown ? (): Container => shown : model.payload.snapshot(),
      valid: () => (valid ??= knownValid = source?.valid(true) ?? true),
    })
    return true
  }

  function reportEdit([path, event]: (typeof edits)[number]): void {
    const snapshot = state
    options.onChange!({
      path: model.keyOf(path),
      value: get(path),
      get payload() {
        return snapshot.payload
      },
      event,
    })
  }

  function publish(): void {
    // A listener may run a command, so all that this batch did is set aside first.
    const [paths, reports, written] = [setPaths.splice(0), edits.splice(0), page.takeQueuedEvents()]
    const plain = reshaped ? undefined : paths
    const thrown: unknown[] = []
    // One listener's throw must not leave the others, such as a framework's refs, with the old value.
    const tell = (listener: () => void): void => {
      try {
        listener()
      } catch (error) {
        thrown.push(error)
      }
    }

    reshaped = false
    if (visible && paths.length) visible = share(visible, withoutDisabled(page))
    if (update(changedAfter(paths))) {
      const own = state
      for (const listener of [...listeners])
        if (listeners.has(listener)) tell(() => listener(state, state === own ? plain : undefined))
    }
    for (const watcher of watchers.concernedBy(plain)) {
      const value = get(watcher.path)
      if (!Object.is(value, watcher.last)) tell(() => watcher.listener((watcher.last = value)))
    }
    if (written) announce(written)
    for (const edit of reports) tell(() => reportEdit(edit))
    if (thrown.length) throw thrown[0]
  }

  model.payload.changed.on(noteSet)
  model.reassessed.on((path) => noteSet(path, false))
  if (options.onChange) model.edited.on((...edit) => edits.push(edit))
  page.batch.closed.on(publish)
  update([])

  return {
    get,
    getState: () => state,
    watch: (path, listener) => watchers.add({ path, listener, last: get(path) }),
    subscribe(listener) {
      listeners.add(listener)
      try {
        listener(state)
      } catch (error) {
        // The caller gets nothing to unsubscribe with.
        listeners.delete(listener)
        throw error
      }
      return () => void listeners.delete(listener)
    },
  }
}
