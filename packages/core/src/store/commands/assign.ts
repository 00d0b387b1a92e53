import { getOwn } from '../../paths/access'
import { toKey, type Path } from '../../paths/parse-name'
import { copy, isBranch } from '../../values/copy'
import { equal } from '../../values/equal'
import { command } from '../batch'
import { toPath, type Context } from '../context'
import { setPath } from './set'

type Assignment = [path: Path, value: unknown]

/** The narrowest assignments that turn `old` into `next`. A list whose rows may have moved is one of them. */
function assignmentsBetween(old: unknown, next: unknown, path: Path): Assignment[] {
  if (equal(old, next)) return []
  const whole: Assignment[] = [[path, next]]
  const isList = Array.isArray(next)
  if (!isBranch(old) || !isBranch(next) || Array.isArray(old) !== isList || path.length > 32) return whole
  const keys = Object.keys({ ...old, ...next }).filter((key) => !equal(getOwn(old, key), getOwn(next, key)))
  if (keys.includes('__proto__') || (isList && (keys.length > 1 || old.length !== next.length))) return whole
  return keys.flatMap((key) => assignmentsBetween(getOwn(old, key), getOwn(next, key), [...path, toKey(key)]))
}

/**
 * For a framework that changes a copy of a value in place, and hands all of it back. Setting all of it would
 * empty the fields that the copy does not show, and keep those that the change takes off the page.
 */
export function assignChanged(context: Context, name: string, old: unknown, next: unknown): void {
  const assignments = assignmentsBetween(old, next, toPath(context, name))
  command(context, () => {
    for (const [path, value] of assignments) setPath(context, path, copy(value))
  })
}
