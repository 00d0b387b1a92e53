import { isBlank } from '../../values/kinds'
import { BOOLEAN } from '../../values/value-types'
import { isBox, type Control } from '../scan/control'
import { isBare, planTick, tickFor } from '../controls/box'
import { choicesOf, type FieldWrite } from './field-write'
import { choiceFinder } from './match-choice'

/** Radios or one checkbox. A hidden fallback is matched like a choice, but never written. */
export function planChoice(value: unknown, write: FieldWrite): void {
  const { field, plan } = write
  const boxes = field.members.filter(isBox)
  const box = boxes[0] as Control
  const lone = boxes.length === 1 && (box.kind === 'checkbox' || isBare(box))
  const ordered = [...boxes, ...field.members.filter((control) => !isBox(control))]
  const find = choiceFinder(
    ordered.flatMap((control) => choicesOf(control, write)),
    field.name,
    plan.options,
  )
  // An API may send a list for a group that has only one box on this page.
  const [only = null, ...surplus] = lone && Array.isArray(value) ? (value as unknown[]) : [value]
  let chosen = (find(value) ?? (only === value ? undefined : find(only)))?.element
  if (surplus.length && !chosen) chosen = surplus.map((item) => find(item)).find(Boolean)?.element
  // `null` and `false` untick a box whose value merely spells them.
  if (lone && (only === null || only === false) && chosen?.value === '' && write.typeOf(box))
    chosen = undefined

  if (!chosen && !isBlank(only)) {
    const tick = lone ? tickFor(only, isBare(box) ? BOOLEAN : write.typeOf(box)) : undefined
    if (tick === undefined) {
      write.refuse()
      return
    }
    if (tick) chosen = box.element
  }
  const ticks = boxes.some((control) => control.element === chosen)
  for (const control of boxes) {
    // As with a click, the radio that loses its tick gets no event: `v-model` would take its value.
    planTick(control, control.element === chosen, plan, ticks && control.element !== chosen)
  }
}
