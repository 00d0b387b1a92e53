import type { Path } from '../../paths/parse-name'
import { alignRows } from '../model/align-rows'
import type { Page } from '../page/page'
import { protectUntilRender } from '../page/sync/sync-page'

/** Moves rows to where `next` has them, and runs `replace`, which puts it at `path`. A failure changes nothing. */
export function replaceWithRows(
  page: Page,
  path: Path,
  next: unknown,
  isEdit: boolean,
  replace: () => void,
): void {
  const { model } = page
  const before = model.payload.read(path)
  alignRows(model, path, next, isEdit)
  try {
    replace()
  } catch (error) {
    alignRows(model, path, before, isEdit)
    model.payload.set(path, before)
    throw error
  } finally {
    protectUntilRender(page, path)
  }
}
