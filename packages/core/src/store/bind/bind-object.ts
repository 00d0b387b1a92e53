import type { Root } from '../../dom/scan/source'
import { getIn, getOwn, isObject, type Container } from '../../paths/access'
import { toKey, type Path } from '../../paths/parse-name'
import { copy, isBranch, share } from '../../values/copy'
import { equal } from '../../values/equal'
import { afterNextRender, type Untrack } from '../batch'
import { createPage } from '../create-page'
import { createAttach } from '../page/attach'
import { replaceValue } from '../page/fields/write-fields'
import type { Page } from '../page/page'
import { createPublisher } from '../publish/publisher'
import type { BindOptions } from '../types'

/** A running `bindObject`. */
export interface ObjectBinding<T extends object = object> {
  /** Shows the object's present values. Call it after changing the object, or with one that replaces it. */
  update(next?: T): void
  destroy(): void
}

/** The same, for a framework. */
export interface WatchedBinding<T extends object = object> extends ObjectBinding<T> {
  /** Whether the form has this value there already, so that no `update` is needed for it. */
  holds?: (path: Path, value: unknown) => boolean
}

/** What a framework adds to a binding. */
export interface Host {
  untrack?: Untrack
  /** For a holder of the object that has to be told when it was assigned to. */
  onAssign?: () => void
}

/** Assigns to `target` just what differs between two payloads, and says whether anything did. */
function assignChanges(
  page: Page,
  target: Container,
  before: unknown,
  after: Container,
  path: Path,
): boolean {
  let assigned = false
  for (const [key, value] of Object.entries(after)) {
    const old = getOwn(before, key)
    if (value === old) continue
    const current = getOwn(target, key)
    const at = [...path, toKey(key)]
    const sameKind = isBranch(value) && isObject(current) && Array.isArray(value) === Array.isArray(current)
    // A field's own list or object is assigned whole.
    if (sameKind && page.fields.byKey.get(page.model.keyOf(at))?.value !== value)
      assigned = assignChanges(page, current, old, value, at) || assigned
    else if (!equal(current, value)) {
      target[key] = copy(value)
      assigned = true
    }
  }
  return assigned
}

/** `bindObject`, for a framework. */
export function bindWatchedObject<T extends object>(
  root: Root,
  object: T,
  options: BindOptions<T>,
  { onAssign, untrack }: Host = {},
): WatchedBinding<T> {
  const page = createPage({ ...options, initial: object, keepRemoved: true, bound: true })
  const { model, batch } = page
  const { payload } = model
  /** What the object held when it last agreed with the payload. */
  let agreed = payload.snapshot()

  function readObject(): Container {
    const values = copy({ ...object } as Container)
    model.baseline.replace(values)
    agreed = () => values
    return values
  }

  batch.hideFrom(untrack)
  page.syncing.on(() => payload.set([], share(payload.read(), readObject())))
  createPublisher(page, options as BindOptions).subscribe((_, plain) => {
    const before = agreed
    // A keystroke assigns its own path, without a look at the rest.
    const holder = plain?.length === 1 ? getIn(object, plain[0]!.slice(0, -1)) : undefined
    agreed = payload.snapshot()
    if (isObject(holder)) {
      const [key, value] = [plain![0]!.at(-1)!, payload.peek(plain![0])]
      if (Object.is(getOwn(holder, key), value)) return
      holder[key] = value
    } else if (!assignChanges(page, object as Container, before(), agreed(), [])) return
    onAssign?.()
  })

  function update(next = object): void {
    // An edit that is on its way belongs to the object that it was made on.
    batch.flush()
    object = next
    if (!page.roots.length) return
    batch.command(() => {
      const values = readObject()
      if (equal(values, payload.read())) return
      page.learnTypes(values)
      replaceValue(page, [], values)
    })
  }

  // A setter that refuses a value wakes nobody. Until the user leaves, it may only be trimming a half-typed one.
  model.blurred.on((path) => {
    const kept = getIn(object, path)
    // A class's setter is no key of the object, and an update would take its typed value for removed.
    if (kept !== undefined && !equal(kept, payload.peek(path))) void afterNextRender().then(() => update())
  })

  return {
    update,
    destroy: createAttach(page)(root),
    holds: (path, value) => Object.is(payload.peek(path), value),
  }
}

/**
 * Binds an object to the controls in `root`, both ways. An edit assigns only its own path, keys without a
 * control are never touched, and fields that the object lacks are added to it.
 */
export function bindObject<T extends object>(
  root: Root,
  object: T,
  options: BindOptions<T> = {},
): ObjectBinding<T> {
  const { holds, ...binding } = bindWatchedObject(root, object, options)
  return binding
}
