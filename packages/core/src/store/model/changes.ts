import { getOwn } from '../../paths/access'
import { toKey, type Path } from '../../paths/parse-name'
import { joinKey } from '../../paths/path'
import { isBranch } from '../../values/copy'
import { equal } from '../../values/equal'
import { isBlank } from '../../values/kinds'
import { givenAt } from '../../paths/lookup'
import type { Model } from './model'

function holdsNothing(value: unknown, depth = 0): boolean {
  if (value === undefined || value === false || isBlank(value)) return true
  return isBranch(value) && depth < 32 && Object.values(value).every((item) => holdsNothing(item, depth + 1))
}

/** The paths at and below `path` where the payload's value differs from the baseline's. */
export function changesBetween(
  { fields, lists, keyOf }: Model,
  ours: unknown,
  base: unknown,
  path: Path,
): string[] {
  const changed: string[] = []

  function compare(value: unknown, old: unknown, key: string, above: unknown[]): void {
    if (value === old) return
    const field = fields.byKey.get(key)
    // So that merely appearing is no change.
    if (old === undefined) old = fields.defaultAt(key)
    const wasGroup = old === undefined || old === null || isBranch(old)
    if (value === undefined) {
      if (!holdsNothing(old)) changed.push(key)
    } else if (!field && isBranch(value) && wasGroup && !above.includes(value)) {
      const inner = [...above, value]
      const counted = Array.isArray(value) && (Array.isArray(old) ? old.length : 0)
      for (const name of Object.keys({ ...(old as object), ...value })) {
        const at = key ? joinKey(key, name) : keyOf([toKey(name)])
        const dropped = counted !== false && +name >= value.length
        const added = counted !== false && +name >= counted && lists.owns(key)
        if (dropped || added) changed.push(at)
        else compare(getOwn(value, name), givenAt(old, [name]), at, inner)
      }
    } else if (!equal(value, old) && !field?.isOutput && !(old === undefined && isBlank(value)))
      changed.push(key)
  }

  compare(ours, base, keyOf(path), [])
  return changed
}

/** Keeps the list of changed paths, given those that were set. An edit compares its field, not the form. */
export function trackChanges(model: Model): (paths: Path[]) => readonly string[] {
  const { payload, baseline, fields, keyOf } = model
  let changed: readonly string[] = []
  let known = new Set<string>()

  function compareAll(): void {
    const all = new Set(changesBetween(model, payload.peek(), baseline.values, []))
    for (const field of fields.byKey.values()) if (field.hasUnreadableEdit) all.add(field.key)
    if (all.size !== known.size || changed.some((key) => !all.has(key))) changed = [...(known = all)]
  }

  /** Says whether the field alone can tell. A new row, or a part of a changed value, cannot. */
  function compareField(path: Path): boolean {
    const key = keyOf(path)
    const field = fields.byKey.get(key)
    const base = givenAt(baseline.values, path)
    if (!field || (typeof path.at(-1) === 'number' && base === undefined)) return false
    if (path.some((_, depth) => depth && known.has(keyOf(path.slice(0, depth))))) return false
    const differs =
      field.hasUnreadableEdit || changesBetween(model, payload.peek(path), base, path).length > 0
    if (!differs && known.delete(key)) changed = changed.filter((other) => other !== key)
    else if (differs && !known.has(key)) {
      known.add(key)
      changed = changed.concat(key)
    }
    return true
  }

  return (paths) => {
    const [first] = paths
    if (first && !(paths.every((path) => path === first) && compareField(first))) compareAll()
    return changed
  }
}
