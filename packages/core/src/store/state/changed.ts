import { getOwn } from '../../paths/access'
import { toKey, type Path } from '../../paths/parse-name'
import { joinKey } from '../../paths/path'
import { isBranch } from '../../values/copy'
import { equal } from '../../values/equal'
import { isBlank } from '../../values/kinds'
import { keyOf, type Context } from '../context'
import { givenAt } from '../lookup'
import { holdsUnreadable, isOutput } from '../slot'

function holdsNothing(value: unknown, depth = 0): boolean {
  if (value === undefined || value === false || isBlank(value)) return true
  return isBranch(value) && depth < 32 && Object.values(value).every((item) => holdsNothing(item, depth + 1))
}

/** The paths at and below `path` where the payload's value differs from the baseline's. */
export function changesBetween(context: Context, ours: unknown, base: unknown, path: Path): string[] {
  const changed: string[] = []

  function compare(value: unknown, old: unknown, key: string, above: unknown[]): void {
    if (value === old) return
    const slot = context.byKey.get(key)
    // Where the baseline is silent, a field's markup default stands in, so that merely appearing is no change.
    if (old === undefined) old = (slot ?? context.kept.get(key))?.fallback
    if (value === undefined) {
      if (!holdsNothing(old)) changed.push(key)
    } else if (
      !slot &&
      isBranch(value) &&
      (old === undefined || old === null || isBranch(old)) &&
      !above.includes(value)
    ) {
      const inner = [...above, value]
      const counted = Array.isArray(value) && (Array.isArray(old) ? old.length : 0)
      for (const name of Object.keys({ ...old, ...value })) {
        const at = key ? joinKey(key, name) : keyOf(context, [toKey(name)])
        const dropped = counted !== false && +name >= value.length
        const added = counted !== false && +name >= counted && context.lists.has(key)
        if (dropped || added) changed.push(at)
        else compare(getOwn(value, name), givenAt(old, [name]), at, inner)
      }
    } else if (!equal(value, old) && !(slot && isOutput(slot)) && !(old === undefined && isBlank(value)))
      changed.push(key)
  }

  compare(ours, base, keyOf(context, path), [])
  return changed
}

/** Keeps the list of changed paths. An edit to one field compares that field, not the form. */
export function trackChanges(context: Context): (dirtied: Path[]) => readonly string[] {
  let changed: readonly string[] = []
  let known = new Set<string>()

  return (dirtied) => {
    const [path] = dirtied
    if (!path) return changed
    const key = keyOf(context, path)
    const insideChange = path.some((_, depth) => depth && known.has(keyOf(context, path.slice(0, depth))))
    const { payload, baseline } = context
    const isRow = typeof path.at(-1) === 'number' && givenAt(baseline, path) === undefined
    const slot = context.byKey.get(key)
    if (slot && dirtied.every((other) => other === path) && !isRow && !insideChange) {
      const differs =
        holdsUnreadable(slot) ||
        changesBetween(context, payload.peek(path), givenAt(baseline, path), path).length > 0
      if (differs === known.has(key)) return changed
      if (differs) known.add(key)
      else known.delete(key)
      return (changed = differs ? changed.concat(key) : changed.filter((other) => other !== key))
    }
    const unreadable = context.slots
      .filter((other) => other.path && holdsUnreadable(other))
      .map((other) => other.key)
    const all = [...new Set([...changesBetween(context, payload.peek(), baseline, []), ...unreadable])]
    if (all.length !== known.size || !all.every((other) => known.has(other))) known = new Set((changed = all))
    return changed
  }
}
