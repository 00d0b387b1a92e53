import type { FormState, FormStore } from 'form-payload-kit'
import { editsOf, isWithin, readerOf, type Edit } from './edits'
import { follow } from './own-submit'
import { fromPatch, textOf } from './patch'

/** How `keepDraft` stores a draft. */
export interface DraftOptions {
  /** Where in the storage the draft goes. */
  key: string | (() => string)
  /** Default `sessionStorage`. */
  storage?: Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>
  /** Paths that are never stored. `[]` stands for every row. */
  exclude?: readonly string[]
  /** How long a draft lasts after its last edit, in milliseconds. */
  maxAge?: number
  /** Called when `restored` changes. */
  onRestored?: (restored: boolean) => void
}

/** What `keepDraft` returns. */
export interface KeptDraft {
  /** Whether the form shows edits that came from a draft. */
  readonly restored: boolean
  /** Takes the draft out of the storage. `form.reset()` does that too, and returns to the record. */
  readonly discard: () => void
  /** Writes what is pending, and stops. */
  readonly stop: () => void
}

/** One record's edits. Its id is `''` for a record without one, and `null` for a form that has no record. */
interface Stored {
  id: string | null
  at: number
  edits: Edit[]
}

/** The form at one moment, which can still be written after the form has moved on. */
type Moment = ReturnType<FormStore['getBaseline']> & { key: string; slot: Stored['id']; state: FormState }

const PAUSE = 300

/** A full or blocked storage, or a damaged draft, must not harm the form. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** Keeps a form's edits in a storage, and brings them back over the same record. */
export function keepDraft<T>(store: FormStore<T>, options: DraftOptions): KeptDraft {
  const { key: givenKey, exclude, maxAge = Infinity } = options
  const form = store as FormStore
  const ending = new AbortController()
  const storage = (): NonNullable<DraftOptions['storage']> => options.storage ?? sessionStorage
  const isLeftOut = (path: string): boolean =>
    !attempt(() => !exclude?.some((above) => isWithin(path, above)) && !form.isSecret(path))
  let now: Moment | undefined
  /** The edits as this page last wrote or read them. It writes only a change, so an idle tab erases nothing. */
  let known: string | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  /** The record's draft as this page last wrote or read it, and as it first found it. */
  let own: Edit[] = []
  let found = own
  /** The edits that the last submit took. */
  let sent: string | undefined
  /** The values that came from the draft. */
  let brought: [path: string, value: unknown][] = []
  let isRestoring = false
  let isStopped = false

  const editsAsText = (): string | undefined =>
    attempt(() => JSON.stringify(editsOf(now!.state, now!.values, { idKey: now!.idKey, isLeftOut })))
  const stored = (): Edit[] => read().find(({ id }) => id === now!.slot)?.edits ?? []

  function read(): Stored[] {
    return (
      attempt(() => {
        const { version, drafts } = JSON.parse(storage().getItem(now!.key)!) as {
          version: number
          drafts: Stored[]
        }
        return version === 1 ? drafts.filter(({ at }) => Date.now() - at <= maxAge) : []
      }) ?? []
    )
  }

  function write(next: Edit[]): Edit[] | undefined {
    return attempt(() => {
      const { key, slot: id } = now!
      const drafts = read().filter((other) => other.id !== id)
      if (next.length) drafts.push({ id, at: Date.now(), edits: next })
      if (drafts.length) storage().setItem(key, JSON.stringify({ version: 1, drafts }))
      else storage().removeItem(key)
      return (own = next)
    })
  }

  function flush(): void {
    clearTimeout(timer)
    timer = undefined
    // A storage that was full gets another try.
    const text = editsAsText()
    if (text && text !== known && write(JSON.parse(text) as Edit[])) known = text
  }

  function noteBrought(values: typeof brought): void {
    brought = values
    if (draft.restored === !!values.length) return
    draft.restored = !!values.length
    options.onRestored?.(draft.restored)
  }

  function discard(): void {
    known = editsAsText()
    write((found = []))
    noteBrought([])
  }

  /** Takes back the values of another draft, and then brings this record's. */
  function restore(strays: typeof brought): void {
    const base = readerOf(now!.values)
    isRestoring = true
    for (const [path, value] of strays)
      if (Object(value) === value || form.get(path) === value) attempt(() => form.set(path, base(path)))
    const { changed } = form.getState()
    const isFree = ([path]: Edit): boolean =>
      !!path && !isLeftOut(path) && !changed.some((typed) => isWithin(typed, path) || isWithin(path, typed))
    own = found = stored()
    const wanted = attempt(() =>
      found.filter(isFree).map(([path, patch]) => [path, fromPatch(patch, base(path), now!.idKey)] as const),
    )
    const set = wanted?.filter(([path, value]) => attempt(() => (form.set(path, value), true))) ?? []
    isRestoring = false
    const { dirty } = (now!.state = form.getState())
    // What was typed before is not in the storage yet.
    known = changed.length ? undefined : editsAsText()
    // The record has caught up with its draft. What it lacks may yet differ from the markup.
    if (!dirty && set.length && !set.some(([path]) => base(path) === undefined)) discard()
    else noteBrought(set.map(([path]) => [path, form.get(path)]))
  }

  function onState(state: FormState, before: FormState): void {
    if (isRestoring) return
    const last = now
    const baseline = form.getBaseline()
    const isRebased = last?.values !== baseline.values
    // A route may change before its record comes, and edits must stay under the key of their own.
    const key =
      !isRebased && before.dirty && state.dirty
        ? last.key
        : typeof givenKey === 'string'
          ? givenKey
          : givenKey()
    const slot = textOf(baseline.id) || (Object.keys(baseline.values).length ? '' : null)
    const next = { ...baseline, key, slot, state }
    const isSaved = state.succeeded && !before.succeeded

    if (last?.key !== key || last.slot !== slot) {
      // A form with no id may be new or loading. Its first record takes over what was typed, but not its draft.
      const isHandedOn = last?.key === key && !last.slot && state.dirty
      if (isSaved || state.submitting) discard()
      else if (isHandedOn) write(slot ? found : [])
      else flush()
      now = next
      restore(isHandedOn && slot ? brought : [])
    } else {
      if (isRebased) flush()
      now = next
      // A refetch is no edit, and must not erase what another tab has written since.
      if (isRebased && JSON.stringify(stored()) !== JSON.stringify(own)) {
        known = editsAsText()
        if (!state.dirty) noteBrought([])
      } else if (before.dirty && !state.dirty) discard()
      if (isSaved) {
        discard()
        // What was typed during the submit is still unsaved.
        if (state.dirty) known = sent
      }
    }
    if (state.submitting && !before.submitting) sent = editsAsText()
    timer ??= setTimeout(flush, PAUSE)
    if (isStopped) draft.stop()
  }

  const draft = {
    restored: false,
    discard,
    stop(): void {
      if (!ending.signal.aborted) flush()
      // A handler may itself go to another page, and its success must still remove the draft.
      isStopped = true
      if (!now?.state.submitting) ending.abort()
    },
  }
  if (typeof window === 'undefined') return draft
  const isSubmitting = follow(form, ending.signal, onState)
  for (const type of ['pagehide', 'visibilitychange'])
    addEventListener(type, () => (isSubmitting() ? discard : flush)(), {
      signal: ending.signal,
      capture: true,
    })
  return draft
}
