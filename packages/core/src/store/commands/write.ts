import { getOwn, setIn } from '../../paths/access'
import { toKey, type Path } from '../../paths/parse-name'
import { copy, isBranch, rebuild } from '../../values/copy'
import { keyOf, toPath, type Context } from '../context'
import { givenAt } from '../lookup'
import type { Slot } from '../slot'
import { change } from './change'
import { give } from './give'

/** `values` over `old`, by the rules of `writeForm`. */
function merge(context: Context, old: unknown, values: unknown, path: Path): unknown {
  if (values === undefined) return old
  if (!isBranch(values) || context.byKey.has(keyOf(context, path))) return values
  const isList = Array.isArray(values)
  const group = isBranch(old) ? old : {}
  let merged: unknown = isList ? rebuild(values, []) : group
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
  let spelledOut: unknown
  // Unreadable text is `null` already, and goes only when the values name its field.
  const clearsText = ({ seen, path }: Slot): boolean =>
    !!seen.problem && givenAt((spelledOut ??= merge(context, undefined, given, [])), path!) !== undefined
  change(context, [], merge(context, context.payload.read(), given, []), clearsText)
  for (const name of Object.keys(values)) if (name) give(context, toPath(context, name))
}
