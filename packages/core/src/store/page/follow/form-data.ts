import { builtin, formAround } from '../../../dom/builtin'
import { entryCount } from '../../../dom/controls/custom'
import type { Listeners } from '../../../dom/listeners'
import { entriesOf } from '../../../entries/to-entries'
import { setIn, type Container } from '../../../paths/access'
import { isDate } from '../../../values/kinds'
import type { PageField } from '../fields/page-field'
import type { Page } from '../page'
import { valueToSubmit } from '../submitted-data'

/** Takes out the entries of some controls. Others may have the same names. */
function removeEntries(body: FormData, form: HTMLFormElement, goes: (control: Element) => boolean): void {
  const controls = [...builtin(form, 'elements')].filter((control) => control.getAttribute('name'))
  for (const name of new Set(controls.filter(goes).map((control) => control.getAttribute('name')!))) {
    const owners = controls
      .filter((control) => control.getAttribute('name') === name)
      .flatMap((control) => Array<Element>(entryCount(control)).fill(control))
    const others = body.getAll(name).filter((_, index) => !owners[index] || !goes(owners[index]))
    body.delete(name)
    for (const entry of others) body.append(name, entry)
  }
}

/** A server that has a `timeZone` would read the user's clock as its own, so the instant goes in its place. */
function addZones(body: FormData, fields: PageField[]): void {
  for (const { controls, value } of fields) {
    const [{ type, element }] = controls
    if (type === 'datetime-local' && isDate(value) && body.getAll(element.name).length === 1)
      body.set(element.name, value.toISOString())
  }
}

/** Makes a native submit carry the values of widgets and guests, and nothing from inside a widget. */
export function followFormData(page: Page, listeners: Listeners): void {
  const { fields, model } = page

  function onFormData({ target, formData }: FormDataEvent): void {
    const form = target as HTMLFormElement
    if (page.options.timeZone) addZones(formData, page.fieldsIn(form))
    if (!page.guests.length && !fields.all.some((field) => field.isWidget)) return
    const missing = page.fieldsIn(form).filter((field) => field.isWidget || !field.isIn(form))
    const widgetNames = new Set(
      missing.map(({ controls }) => controls[0].kind === 'marker' && controls[0].name),
    )
    removeEntries(
      formData,
      form,
      (control) => !!fields.around(control)?.isWidget || widgetNames.has(control.getAttribute('name')!),
    )
    const owned = new WeakSet()
    let values: unknown = {}
    for (const field of missing)
      if (field.path && !field.controls.every(({ disabled }) => disabled))
        values = setIn(values, field.path, valueToSubmit(field), { owned })
    for (const entry of entriesOf(values as Container, model.shapes, page.io.nested, true))
      formData.append(entry[0], entry[1])
  }

  for (const form of page.roots.map(formAround)) if (form) listeners.on(form, 'formdata', onFormData, true)
}
