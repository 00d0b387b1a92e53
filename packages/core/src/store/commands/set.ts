import { getIn } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { copy, isBranch, withoutViews } from '../../values/copy'
import { equal } from '../../values/equal'
import type { PageField } from '../page/fields/page-field'
import { readEdit } from '../page/fields/read-fields'
import { replaceValue } from '../page/fields/write-fields'
import type { Page } from '../page/page'
import { replaceWithRows } from './replace'

/** A value without controls may be a component's object, or a list of them, which must come back by identity. */
function keepIdentity(value: unknown): unknown {
  return Array.isArray(value) ? [...(value as unknown[])] : value
}

export function setPath(page: Page, path: Path, given: unknown): void {
  const { model } = page
  const field = model.isField(path) ? page.fieldsAt(path)[0] : undefined
  // Vue's `v-model` passes on the text of a control that was cleared, where the field's blank is `null`.
  if (
    given === '' &&
    !field?.isWidget &&
    field?.editEvent &&
    field.controls[0].element.value === '' &&
    field.read().value === null
  )
    return readEdit(page, field, field.editEvent)
  const { version } = model.payload
  const value = withoutViews(given)
  const differs = !equal(model.payload.peek(path), value)
  const hasFields = !field && page.fieldsAt(path).length > 0
  const own = hasFields ? copy(value) : keepIdentity(value)
  const next = path.length ? own : { ...(own as object) }

  /** Unreadable text is `null` already. It stays if its row is as it was, as the command is about other rows. */
  function clearsText({ readout, path: at }: PageField): boolean {
    if (!readout.unreadable || !path.length) return false
    const row = at!.slice(0, at!.findLastIndex((key) => typeof key === 'number') + 1)
    const isCarried =
      row.length > path.length && equal(model.payload.peek(row), getIn(next, row.slice(path.length)))
    return !(differs && isCarried)
  }

  replaceWithRows(page, path, next, true, () => replaceValue(page, path, next, clearsText))
  if (Array.isArray(next) && next.some(isBranch)) model.baseline.refillFrom(path, next)
  if (model.payload.version !== version) model.noteEdit(path)
}
