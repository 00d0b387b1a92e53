import { getIn, getOwn, isObject } from '../../../paths/access'
import type { Path } from '../../../paths/parse-name'
import { startsWith } from '../../../paths/path'
import { deepEqual, equal } from '../../../values/equal'
import { givenAt } from '../../../paths/lookup'
import type { Model } from '../../model/model'
import type { Page } from '../page'
import { withOffPagePicks } from './off-page-choices'
import { sameReadout, type PageField, type Readout } from './page-field'

/** A control that is back where a given value left it means that value, which may say more than it can. */
function meaningOf({ baseline }: Model, field: PageField, path: Path): unknown {
  if (field.isAsWritten) return field.written!.value
  const { value, unreadable } = field.readout
  const base = givenAt(baseline.refill, path)
  return base !== undefined && !unreadable && !equal(base, value) && field.shows(base) ? base : value
}

/** The nearest-to-root place above a field where the payload has no container, or the baseline has `null`. */
function emptyGroupAbove({ payload, baseline }: Model, path: Path): Path | undefined {
  let ours = payload.peek()
  let base: unknown = baseline.refill
  for (let depth = 1; depth < path.length; depth++) {
    ours = getOwn(ours, path[depth - 1]!)
    base = getOwn(base, path[depth - 1]!)
    if (!isObject(ours) || base === null) return path.slice(0, depth)
  }
  return undefined
}

/** A group that was given as `null` gets all its fields with the first value, and goes with the last. */
function setInGroup(page: Page, field: PageField, path: Path, value: unknown): void {
  const { model } = page
  const group = emptyGroupAbove(model, path)
  page.setValue(field, value)
  if (!group) return
  const siblings = page.fields.all.filter((other) => other.path && startsWith(other.path, group))
  if (getIn(model.baseline.refill, group) === null && siblings.every((other) => other.value === null))
    model.payload.set(group, null)
  else for (const other of siblings) page.setValue(other, other.value)
}

/** Brings what a field's controls hold into the payload, if they read differently now. Says whether they do. */
export function readIntoPayload(page: Page, field: PageField, event?: Event, now = field.read()): boolean {
  const { readout: before, path } = field
  // A template that builds its objects anew on each render has not changed the choice.
  const same = sameReadout(now, before, event ? equal : deepEqual)
  field.remember(same ? before : now)
  if (same || !path || (!event && !page.echoes.allowRead(field))) return false
  if (before.unreadable ?? now.unreadable) page.model.reassess(path)
  setInGroup(page, field, path, withOffPagePicks(page, field, before) ?? meaningOf(page.model, field, path))
  page.noteControlsChanged()
  return true
}

/** The same, as an edit, which `onChange` hears of. */
export function readEdit(page: Page, field: PageField, event?: Event, now?: Readout): void {
  const before = field.value
  if (page.broken || !readIntoPayload(page, field, event, now)) return
  field.noteEdit(before)
  page.model.noteEdit(field.path!, event)
}
