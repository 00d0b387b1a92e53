import type { Container } from '../../paths/access'
import { copy } from '../../values/copy'
import { equal } from '../../values/equal'
import { blankLike } from '../../values/kinds'
import { givenAt } from '../../paths/lookup'
import { isAnotherRecord } from '../model/record-id'
import { controlsOf } from '../page/fields/fields'
import type { PageField } from '../page/fields/page-field'
import { replaceValue } from '../page/fields/write-fields'
import type { Page } from '../page/page'
import { protectUntilRender } from '../page/sync/sync-page'

/** Markup that a server rendered has the old record's text, which must not stand in where the next is silent. */
function forgetRenderedRecord({ fields, model, options }: Page): void {
  for (const field of fields.all) {
    const { path, controls, markupDefault } = field
    const isFrom = (record: unknown): boolean => equal(markupDefault, givenAt(record, path!))
    if (path && controls[0].kind === 'text' && [model.baseline.values, options.initial].some(isFrom))
      field.defaultTo(blankLike(markupDefault))
  }
}

export function reset(page: Page, values?: object, isAnother = isAnotherRecord(page.model, values)): void {
  const { model } = page
  const record = values ? copy<Container>({ ...values }) : model.baseline.values
  // Otherwise a kit would go on showing what was typed, and report it later.
  page.commitWidgets()
  if (isAnother) {
    forgetRenderedRecord(page)
    model.leaveRecord()
  }
  if (values) page.learnTypes(record)
  model.setBaseline(record)
  for (const field of page.fields.all) if (field.isComputed) field.defaultTo(field.value)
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
  const originalOf = ({ path, edit, written, markupDefault }: PageField): unknown => {
    if (!bound) return givenAt(page.model.baseline.values, path!)
    // A bound object is its own baseline, so its fields return to what the app last gave them.
    if (edit) return edit.before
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
