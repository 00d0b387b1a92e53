import { getOwn } from '../../paths/access'
import { toKey, type Path } from '../../paths/parse-name'
import { copy, isBranch, share } from '../../values/copy'
import { equal } from '../../values/equal'
import { originalOf } from '../../values/identity'
import type { Model } from '../model/model'
import type { Page } from '../page/page'
import { setPath } from './set'

/** A fresh object with the same id is an edit of the row, not one from elsewhere. */
function isAnotherRow({ idOf }: Model, old: unknown, next: unknown): boolean {
  const origin = originalOf(next)
  return (origin !== next && origin !== originalOf(old)) || idOf(old) !== idOf(next)
}

/**
 * For a framework that changes a copy of a value in place, and hands all of it back. Setting all of it would
 * empty the fields that the copy does not show, and keep those that the change takes off the page.
 */
export function setChangedPaths(page: Page, name: string, before: unknown, after: unknown): void {
  const { model, batch } = page

  function assign(old: unknown, next: unknown, path: Path): void {
    if (isBranch(old) && isBranch(next) && Array.isArray(old) === Array.isArray(next) && path.length < 32) {
      const keys = Object.keys({ ...old, ...next }).filter(
        (key) => !equal(getOwn(old, key), getOwn(next, key)),
      )
      // A list whose rows may have moved is set whole, and so is a row that another has replaced.
      const replaced = typeof path.at(-1) === 'number' && isAnotherRow(model, old, next)
      const moved = Array.isArray(old) && (keys.length > 1 || old.length !== next.length)
      if (!moved && !replaced && !keys.includes('__proto__'))
        return keys.forEach((key) => assign(getOwn(old, key), getOwn(next, key), [...path, toKey(key)]))
    }
    setPath(page, path, copy(next))
  }

  const at = model.toPath(name)
  const held = model.payload.read(at)
  // A change that reached the payload's own object would pass for no change, so it is undone first.
  if (equal(held, after)) {
    const undone = share(held, before)
    page.fields.byKey.get(model.keyOf(at))?.standFor(undone)
    batch.run(() => model.payload.set(at, undone))
  }
  batch.command(() => assign(before, after, at))
}
