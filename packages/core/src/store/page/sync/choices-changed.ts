import { isPicker } from '../../../dom/scan/control'
import { equal } from '../../../values/equal'
import { givenAt } from '../../../paths/lookup'
import { holdsOffPagePicks, isListOfPicks } from '../fields/off-page-choices'
import type { PageField } from '../fields/page-field'
import { readIntoPayload } from '../fields/read-fields'
import type { Writes } from '../fields/write-fields'
import type { Page } from '../page'

/** Follows a field whose options or boxes changed. That is the page's doing, and no edit. */
export function followChoices(page: Page, field: PageField, writes: Writes, now = field.read()): void {
  const { written, value, path, controls } = field
  const { baseline, lists } = page.model
  // A render between the listeners of an edit must not pass that edit off as its own.
  if (!path || field.isBeingEdited) return
  const wasWritten = !!written && equal(written.value, value)
  // A record that gave a field the value that it showed already wrote nothing.
  const wasGiven = wasWritten || equal(givenAt(baseline.refill, path), value)
  const picks = controls.some((control) => isPicker(control) || /select|widget/.test(control.kind))
  const isDefault =
    picks && !written && givenAt(baseline.values, path) === undefined && equal(value, field.markupDefault)

  const awaitsChoice = wasWritten && written.waiting
  // A browser picks the first option of a select that had none picked.
  const staysUnpicked = picks && wasGiven && !field.picked && value === null
  const isKept = page.keepsRemoved(path)
  const outlivesChoice =
    wasWritten || ((wasGiven || (isKept && controls[0].kind === 'radio')) && !page.options.bound)
  const keepsPicks =
    isListOfPicks(field, now) && (field.hasReusedBox || (!isDefault && (isKept || holdsOffPagePicks(field))))
  const picksAgain = !isDefault && field.hasLostPick && (outlivesChoice || !field.plan(value).refused.size)
  if (awaitsChoice || staysUnpicked || picksAgain || keepsPicks || lists.owns(path)) writes.set(field, value)
  else if (readIntoPayload(page, field, undefined, now) && isDefault) field.defaultTo(field.value)
}
