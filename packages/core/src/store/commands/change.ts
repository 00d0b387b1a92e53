import { getOwn, setIn, type Container } from '../../paths/access'
import { toKey, type Path } from '../../paths/parse-name'
import { overlaps } from '../../paths/path'
import { copy, isBranch, rebuild, share } from '../../values/copy'
import { equal } from '../../values/equal'
import { batch, keyOf, put, toPath, type Context } from '../context'
import { isOwnedList } from '../ownership'
import { indexSlots } from './rearrange'
import { planShow } from '../page/show'
import { arraysAround, givenAt, isOutput, shortListDepth, type Slot } from '../slot'
import { isInPlace, sync } from '../page/sync'
import { noteEdit } from '../page/take'

/** Vue and Svelte render in a microtask, which the app may queue just after our command. */
export function afterRender(): Promise<void> {
  return Promise.resolve().then(() => undefined)
}

function catchUp(context: Context): void {
  context.hooks.followResets?.()
  context.flush()
}

/** Runs a command on a store that is up to date with the page. */
export function command<Result>(context: Context, work: () => Result): Result {
  return batch(context, () => {
    catchUp(context)
    return work()
  })
}

/** Lets the payload win at `path` until the framework has rendered what follows from it. */
export function give(context: Context, path: Path): void {
  if (!context.roots.length || context.given.push(path) > 1) return
  void afterRender().then(() => {
    batch(context, () => {
      try {
        catchUp(context)
        if (!context.slots.every(isInPlace)) sync(context, { settled: true })
      } finally {
        context.given = []
      }
    })
  })
}

function slotsAt(context: Context, path: Path): Slot[] {
  const slot = context.byKey.get(keyOf(context, path))
  return slot ? [slot] : context.slots.filter((other) => other.path && overlaps(other.path, path))
}

/** Replaces the value at a path, and shows it. `force` picks controls to write though their value stays. */
export function change(context: Context, path: Path, next: unknown, force?: (slot: Slot) => boolean): void {
  const wanted = new Map<Slot, unknown>()
  const dropped: Slot[] = []
  const owned = new WeakSet()
  const slots = slotsAt(context, path)
  for (const slot of slots) {
    const at = slot.path!
    const rest = at.slice(path.length)
    let value =
      at.length < path.length
        ? setIn(context.payload.read(at), path.slice(at.length), next)
        : givenAt(next, rest)
    const short = value === undefined ? shortListDepth(next, rest) : -1
    if (short >= 0 && isOwnedList(context, at.slice(0, path.length + short))) {
      dropped.push(slot)
      continue
    }
    // A surplus row is emptied, but not added to the list that was given.
    if (short >= 0) value = null
    else if (value === undefined) {
      value = isOutput(slot) ? slot.value : slot.fallback
      const isArray = arraysAround(context, slot)
      next = setIn(next, rest, value, { owned, isArray: (depth) => isArray(depth + path.length) })
    }
    if (force?.(slot) || !equal(value, slot.value)) wanted.set(slot, value)
  }
  const show = planShow(context, wanted)
  put(context, path, share(context.payload.read(path), next), slots[0] && arraysAround(context, slots[0]))
  show()
  for (const slot of dropped) slot.path = undefined
  if (dropped.length) indexSlots(context)
}

export function setPath(context: Context, path: Path, value: unknown): void {
  const { version } = context.payload
  const hasFields = !context.byKey.has(keyOf(context, path)) && slotsAt(context, path).length > 0
  // A value without controls may be a component's object, which has to come back by identity.
  const next = hasFields ? copy(value) : Array.isArray(value) ? [...(value as unknown[])] : value
  // Unreadable text is `null` already, and goes only when the command is about its field.
  if (path.length) change(context, path, next, (slot) => !!slot.seen.problem)
  else change(context, path, { ...(next as object) })
  if (Array.isArray(next) && next.some(isBranch))
    context.refill = setIn(context.refill, path, next) as Container
  give(context, path)
  if (context.payload.version !== version) noteEdit(context, path)
}

/** `values` over `old`, by the rules of `writeForm`. */
function merge(context: Context, old: unknown, values: unknown, path: Path): unknown {
  if (values === undefined) return old
  if (!isBranch(values) || context.byKey.has(keyOf(context, path))) return values
  const isList = Array.isArray(values)
  let merged: unknown = isList ? rebuild(values, []) : isBranch(old) ? old : {}
  const owned = new WeakSet()
  for (const [name, value] of Object.entries(isList ? Array.from(values) : values)) {
    const literal =
      !name || getOwn(old, name) !== undefined || context.byKey.has(keyOf(context, [...path, name]))
    const steps = literal ? [toKey(name)] : toPath(context, name)
    const before = steps.reduce(getOwn, isList ? old : merged)
    merged = setIn(merged, steps, merge(context, before, value, [...path, ...steps]), { owned })
  }
  return merged
}

export function writeValues(context: Context, values: object): void {
  const given = copy({ ...values })
  const clearsText = ({ seen, path }: Slot): boolean =>
    !!seen.problem && givenAt(merge(context, undefined, given, []), path!) !== undefined
  change(context, [], merge(context, context.payload.read(), given, []), clearsText)
  for (const name of Object.keys(values)) if (name) give(context, toPath(context, name))
}
