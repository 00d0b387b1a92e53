import { isBox, type Field } from '../../dom/scan/control'
import type { Layout } from '../../dom/scan/scan'
import { isStandIn } from '../../dom/frameworks/stand-in'
import { pathOf } from '../../paths/name-tree'
import { shapesAt } from '../../shapes/shape'
import { keyOf, type Context } from '../context'
import { entersRow } from '../lookup'
import { look, type Look, type Slot } from '../slot'
import { scanStaying } from './lingering'

/** A field as it is on the page now, and the slot that it was before. */
export interface Pairing extends Pick<Slot, 'field' | 'named' | 'key' | 'shapes'> {
  now: Look
  slot: Slot | undefined
}

/** A removed row may linger for its exit animation, under names that the next row has taken. */
function dropLingering(context: Context, field: Field): void {
  const live = field.members.filter(({ element }) => {
    const slot = context.byElement.get(element)
    return !slot || slot.path
  })
  if (live.length) field.members = live as Field['members']
}

/** Reads the page and recognises its fields by their elements. Changes no value, and throws on a bad name. */
export function pairFields(context: Context): [Layout, Pairing[]] {
  const layout = scanStaying(context)
  const unclaimed = new Set(context.slots)
  const claim = (slot: Slot | undefined): Slot | undefined =>
    slot && unclaimed.delete(slot) ? slot : undefined
  const pairings = layout.fields.map((field): Pairing => {
    if (field.members.length > 1) dropLingering(context, field)
    const named = pathOf(field)
    const shapes = named.reduce(shapesAt, context.shapes)
    let slot: Slot | undefined
    for (const { element } of field.members) slot ??= claim(context.byElement.get(element))
    return { field, named, shapes, key: keyOf(context, named), now: look(context, { field, shapes }), slot }
  })
  // A group whose boxes were all rendered anew is still the same field.
  for (const pairing of pairings) {
    const { members } = pairing.field
    if (!pairing.slot && !entersRow(pairing.named) && members.length > 1 && members.some(isBox))
      pairing.slot = claim(context.byKey.get(pairing.key))
    // So is a kit's hidden control, which it replaces at will. One that left with its row still has a parent.
    if (!pairing.slot && isStandIn(members[0].element)) {
      const old = context.byKey.get(pairing.key)
      if (!old?.field.members[0].element.parentNode) pairing.slot = claim(old)
    }
  }
  return [layout, pairings]
}
