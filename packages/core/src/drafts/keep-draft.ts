import type { FormState, FormStore } from 'form-payload-kit'
import { editsOf, isWithin, readerOf, type Edit } from './edits'
import { follow } from './own-submit'
import { fromPatch } from './patch'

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
  const { key: givenKey, exclude = [], maxAge = Infinity } = options
  const form = store as FormStore
  const ending = new AbortController()
  const storage = (): NonNullable<DraftOptions['storage']> => options.storage ?? sessionStorage
  const isLeftOut = (path: string): boolean =>
    exclude.some((above) => isWithin(path, above)) || (attempt(() => form.isSecret(path)) ?? true)
  let now: Moment | undefined
  /** The edits as this page last wrote or read them. It writes only a change, so an idle tab erases nothing. */
  let known: string | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  /** The values that came from the draft. */
  let brought: [path: string, value: unknown][] = []

  const edits = (): Edit[] => editsOf(now!.state, now!.values, { idKey: now!.idKey, isLeftOut })

  function read(): Stored[] {
    const { version, drafts } = JSON.parse(storage().getItem(now!.key)!) as {
      version: number
      drafts: Stored[]
    }
    return version === 1 ? drafts.filter(({ at }) => Date.now() - at <= maxAge) : []
  }

  function write(own: Edit[]): void {
    const { key, slot: id } = now!
    const drafts = attempt(read)?.filter((other) => other.id !== id) ?? []
    if (own.length) drafts.push({ id, at: Date.now(), edits: own })
    if (drafts.length) storage().setItem(key, JSON.stringify({ version: 1, drafts }))
    else storage().removeItem(key)
  }

  function flush(): void {
    clearTimeout(timer)
    timer = undefined
    attempt(() => {
      const own = edits()
      if (known !== JSON.stringify(own)) write(own)
      known = JSON.stringify(own)
    })
  }

  function noteBrought(values: typeof brought): void {
    const before = draft.restored
    brought = values
    if (before !== draft.restored) options.onRestored?.(!before)
  }

  function discard(): void {
    attempt(() => {
      known = JSON.stringify(edits())
      write([])
    })
    noteBrought([])
  }

  function restore({ slot, values, idKey }: Moment): void {
    const base = readerOf(values)
    const { changed } = form.getState()
    const isFree = ([path]: Edit): boolean =>
      !isLeftOut(path) && !changed.some((typed) => isWithin(typed, path) || isWithin(path, typed))
    const wanted = attempt(() =>
      read()
        .find(({ id }) => id === slot)!
        .edits.filter(isFree)
        .map(([path, patch]) => [path, fromPatch(patch, base(path), idKey)] as const),
    )
    const set = wanted?.filter(([path, value]) => path && attempt(() => (form.set(path, value), true))) ?? []
    noteBrought(form.getState().dirty ? set.map(([path]) => [path, form.get(path)]) : [])
    // What was typed before is not in the storage yet.
    known = changed.length ? undefined : attempt(() => JSON.stringify(edits()))
  }

  function onState(state: FormState, before: FormState): void {
    const baseline = form.getBaseline()
    const key = typeof givenKey === 'string' ? givenKey : givenKey()
    const slot =
      (baseline.id as string | undefined)?.toString() ?? (Object.keys(baseline.values).length ? '' : null)
    const [last, next] = [now, { ...baseline, key, slot, state }]
    const hasMoved = last?.key !== key || last.slot !== slot
    // A record that a save has given its first id is the same one, and its draft is done with.
    if (last && hasMoved) (!last.id && state.submitCount ? discard : flush)()
    now = next
    if (hasMoved) {
      // Without a record, a form that is loading looks like a new one, whose draft it must not keep.
      for (const [path, value] of last?.slot === null && slot ? brought : [])
        if (form.get(path) === value) form.set(path, readerOf(baseline.values)(path))
      restore(next)
    } else if ((state.succeeded && !before.succeeded) || (before.dirty && !state.dirty)) discard()
    timer ??= setTimeout(flush, PAUSE)
  }

  const draft: KeptDraft = {
    get restored() {
      return brought.length > 0
    },
    discard,
    stop() {
      if (!ending.signal.aborted) flush()
      ending.abort()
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
