import { isPicker } from '../../../dom/scan/control'
import { givenAt } from '../../../paths/lookup'
import { isBranch } from '../../../values/copy'
import { deepEqual } from '../../../values/equal'
import { fingerprint } from '../../../values/fingerprint'
import { groupBy } from '../../../values/group-by'
import { toList } from '../../../values/kinds'
import type { Page } from '../page'
import type { PageField, Readout } from './page-field'

function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) && isBranch(value)
}

/** The items of one list that another lacks. */
function missingFrom(list: unknown[], items: unknown[]): unknown[] {
  const exact = new Set(list)
  const rest = items.filter((item) => !exact.has(item))
  if (!rest.length) return rest
  const alike = groupBy(list, fingerprint)
  return rest.filter((item) => !alike.get(fingerprint(item))?.some((other) => deepEqual(other, item)))
}

/** Whether a field is a list of picks from boxes or options. One box is, while its field holds a list. */
export function isListOfPicks({ controls, value }: PageField, { value: shown }: Readout): boolean {
  const picks = controls.some(isPicker) && controls.every((each) => isPicker(each) || each.type === 'hidden')
  return (
    picks && controls[0].kind !== 'radio' && (isList(shown) || (isList(value) && typeof shown !== 'boolean'))
  )
}

/** Whether a list of picks has some that its controls do not show. */
export function holdsOffPagePicks({ value, readout }: PageField): boolean {
  return toList(value).length > toList(readout.value).length
}

/**
 * What a list of picks holds, now that its controls read differently than `before`. The user can take back only
 * a pick that is on the page. One whose box has just left goes with it, unless it is to be kept.
 */
export function withOffPagePicks(page: Page, field: PageField, before: Readout): unknown[] | undefined {
  const { readout, path } = field
  if (!isListOfPicks(field, readout)) return undefined
  const [held, picks] = [toList(field.value), [...toList(readout.value)]]
  const unoffered = field.unoffered(missingFrom(picks, [...new Set(held)]))
  const kept = new Set(page.keepsRemoved(path!) ? unoffered : missingFrom(toList(before.value), unoffered))
  if (!kept.size && isList(readout.value)) return undefined
  held.forEach((item, index) => kept.has(item) && picks.splice(index, 0, item))
  // The order in which boxes were ticked is no change.
  const base = givenAt(page.model.baseline.refill, path!)
  return isList(base) && base.length === picks.length && !missingFrom(picks, base).length ? base : picks
}
