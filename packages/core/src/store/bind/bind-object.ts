import type { Root } from '../../dom/scan/source'
import { getOwn, isObject, type Container } from '../../paths/access'
import { toKey, type Path } from '../../paths/parse-name'
import { copy, isBranch } from '../../values/copy'
import { equal } from '../../values/equal'
import { command } from '../batch'
import { learnTypes } from '../commands/baseline'
import { change } from '../commands/change'
import { createContext, keyOf, type Context } from '../context'
import { createAttach } from '../page/attach'
import { createPublisher } from '../state/publish'
import type { BindOptions, StoreOptions } from '../types'

/** A running `bindObject`. */
export interface ObjectBinding<T extends object = object> {
  /** Shows the object's present values. Call it after changing the object, or with one that replaces it. */
  update(next?: T): void
  destroy(): void
}

/** What a framework adds to a binding. */
export interface Host extends Partial<Pick<Context, 'untracked'>> {
  /** For a holder of the object that has to be told when it was assigned to. */
  onAssign?: () => void
}

/** Assigns to `target` just what differs between two payloads, and says whether anything did. */
function assignChanges(
  context: Context,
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
    if (sameKind && context.byKey.get(keyOf(context, at))?.value !== value)
      assigned = assignChanges(context, current, old, value, at) || assigned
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
  { onAssign, untracked }: Host = {},
): ObjectBinding<T> {
  const context = createContext({ ...options, initial: object, keepRemoved: true } as StoreOptions)
  if (untracked) context.untracked = untracked
  const publisher = createPublisher(context)
  /** What the object held when it last agreed with the payload. */
  let agreed = context.payload.read()

  context.hooks.pull = () => {
    agreed = copy({ ...object } as Container)
    return (context.baseline = context.refill = agreed as Container)
  }
  const unsubscribe = publisher.subscribe(() => {
    const before = agreed
    agreed = context.payload.read()
    if (assignChanges(context, object as Container, before, agreed as Container, [])) onAssign?.()
  })
  const detach = createAttach(context)(root)

  return {
    update(next = object) {
      // An edit belongs to the object that it was made on.
      context.hooks.takeLeaving?.()
      object = next
      if (!context.roots.length) return
      command(context, () => {
        const values = context.hooks.pull!()
        if (equal(values, context.payload.read())) return
        learnTypes(context, values)
        change(context, [], values)
      })
    },
    destroy() {
      context.hooks.takeLeaving?.(true)
      unsubscribe()
      detach()
    },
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
  return bindWatchedObject(root, object, options)
}
