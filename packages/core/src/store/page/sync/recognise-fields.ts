import { isStandIn } from '../../../dom/frameworks/stand-in'
import { isBox, type Field } from '../../../dom/scan/control'
import type { Layout } from '../../../dom/scan/scan'
import { pathOf } from '../../../paths/name-tree'
import { entersRow } from '../../../paths/lookup'
import { readControls, type PageField, type ScannedField } from '../fields/page-field'
import type { Page } from '../page'
import { scanWithoutExiting } from './exiting-rows'

/** A field as it is on the page now, and the field that it was before. */
export interface Recognised extends ScannedField {
  field: PageField | undefined
}

/** Reads the page and recognises its fields by their elements. Changes no value, and throws on a bad name. */
export function recogniseFields(page: Page): Layout & { found: Recognised[] } {
  const { fields, model } = page
  const layout = scanWithoutExiting(page)
  const unclaimed = new Set(fields.all)
  const claim = (field: PageField | undefined): PageField | undefined =>
    field && unclaimed.delete(field) ? field : undefined

  const found = layout.fields.map((node): Recognised => {
    if (node.members.length > 1) {
      // A removed row may stay for its exit animation, under names that the next row has taken.
      const live = node.members.filter(({ element }) => !fields.of(element) || fields.of(element)!.path)
      if (live.length) node.members = live as Field['members']
    }
    const named = pathOf(node)
    const shapes = model.shapesAt(named)
    let field: PageField | undefined
    for (const { element } of node.members) field ??= claim(fields.of(element))
    return {
      node,
      named,
      shapes,
      key: model.keyOf(named),
      readout: readControls(node, shapes, page.io),
      field,
    }
  })
  for (const scanned of found) {
    if (scanned.field) continue
    const { members } = scanned.node
    const namesake = fields.byKey.get(scanned.key)
    // A group whose boxes were all rendered anew is still the same field.
    const isGroup = !entersRow(scanned.named) && members.length > 1 && members.some(isBox)
    // So is a kit's hidden control, which it replaces at will. One that left with its row still has a parent.
    if (isGroup || (isStandIn(members[0].element) && !namesake?.controls[0].element.parentNode))
      scanned.field = claim(namesake)
  }
  return { ...layout, found }
}
