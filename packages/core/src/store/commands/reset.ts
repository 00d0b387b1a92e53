import type { Container } from '../../paths/access'
import { copy } from '../../values/copy'
import { equal } from '../../values/equal'
import { givenAt } from '../../paths/lookup'
import { controlsOf } from '../page/fields/fields'
import type { PageField } from '../page/fields/page-field'
import { replaceValue } from '../page/fields/write-fields'
import type { Page } from '../page/page'
import { protectUntilRender } from '../page/sync/sync-page'

export function reset(page: Page, values?: object): void {
  const { model } = page
  const record = values ? copy<Container>({ ...values }) : model.baseline.values
  if (values) page.learnTypes(record)
  model.setBaseline(record)
  replaceValue(page, [], record, () => true)
  // Half-typed text in a number or date control reads as empty already.
  for (const { element } of controlsOf(page.fields.all))
    if ((element.validity as ValidityState | undefined)?.badInput) element.value = ''
  protectUntilRender(page, [])
  model.restart()
}

/** Follows a native reset, which has put markup defaults, not the baseline, in the controls of `fields`. */
export function followNativeReset(page: Page, fields: PageField[], before: Map<PageField, unknown>): void {
  const { bound } = page.options
  const originalOf = ({ path, written, markupDefault }: PageField): unknown => {
    if (!bound) return givenAt(page.model.baseline.values, path!)
    // A bound object is its own baseline, so its fields return to what the app last gave them.
    return written ? written.value : markupDefault
  }
  if (!bound && fields.length === page.fields.all.length) reset(page)
  else
    for (const field of fields) if (field.path) replaceValue(page, field.path, originalOf(field), () => true)
  // A reset changes the control behind a widget and not the widget, so the two may disagree.
  for (const { element, adapter } of controlsOf(fields)) adapter?.write(element, adapter.read(element))
  // A reset fires no `input`, and a `v-model` that misses it would put the old value back.
  const changed = fields.filter((field) => !equal(before.get(field), field.readout.value))
  for (const { element, kind } of controlsOf(changed))
    if (kind !== 'radio' || element.checked) page.queueEvents(element)
}
