import { getOwn, setIn } from '../../paths/access'
import { toKey, type Path } from '../../paths/parse-name'
import { copy, isBranch, rebuild } from '../../values/copy'
import { givenAt } from '../../paths/lookup'
import type { Model } from '../model/model'
import type { PageField } from '../page/fields/page-field'
import { replaceValue } from '../page/fields/write-fields'
import type { Page } from '../page/page'
import { protectUntilRender } from '../page/sync/sync-page'

/** `values` over `old`, by the rules of `writeForm`. */
function merge(model: Model, old: unknown, values: unknown, path: Path): unknown {
  if (values === undefined) return old
  if (!isBranch(values) || model.isField(path)) return values
  const isList = Array.isArray(values)
  const group = isBranch(old) ? old : {}
  let merged: unknown = isList ? rebuild(values, []) : group
  const owned = new WeakSet()
  for (const [name, value] of Object.entries(isList ? Array.from(values) : values)) {
    const literal = !name || getOwn(old, name) !== undefined || model.isField([...path, name])
    const steps = literal ? [toKey(name)] : model.toPath(name)
    const before = steps.reduce(getOwn, isList ? old : merged)
    merged = setIn(merged, steps, merge(model, before, value, [...path, ...steps]), { owned })
  }
  return merged
}

export function writeValues(page: Page, values: object): void {
  const { model } = page
  const given = copy({ ...values })
  let spelledOut: unknown
  // Unreadable text is `null` already, and goes only when the values name its field.
  const clearsText = ({ readout, path }: PageField): boolean =>
    !!readout.unreadable && givenAt((spelledOut ??= merge(model, undefined, given, [])), path!) !== undefined
  replaceValue(page, [], merge(model, model.payload.read(), given, []), clearsText)
  for (const name of Object.keys(values)) if (name) protectUntilRender(page, model.toPath(name))
}
