import type { Shapes } from '../../shapes/shape'
import { isBranch } from '../../values/copy'
import { equal } from '../../values/equal'
import { toList } from '../../values/kinds'
import { isOneChoice, isPicker, type Field } from '../scan/control'
import { writers } from '../controls/table'
import type { WriteOptions } from '../options'
import { typeOf, typingOf } from '../read/field-type'
import { readFieldValue } from '../read/field-value'
import { choicesOf, type FieldWrite } from './field-write'
import { choiceFinder } from './match-choice'
import type { Plan } from './plan'
import { planChoice } from './plan-choice'
import { planList } from './plan-list'

/** Plans to make a field read as `value`. Controls that read so already are left alone. */
export function planField(field: Field, value: unknown, shapes: Shapes, plan: Plan): void {
  const { members } = field
  const { options } = plan
  const first = members[0]
  const typing = typingOf(field, shapes, options)
  const refuse = (): void => void plan.refused.add(field)
  const holdsOwnList = !field.list && (first.kind === 'widget' || first.kind === 'custom')
  const simple =
    first.kind === 'marker' || (members.length === 1 && !isPicker(first) && (!typing.list || holdsOwnList))
  // Finding a choice takes longer than seeing that it is made already.
  if ((!simple || first.kind === 'select') && equal(readFieldValue(field, shapes, plan), value)) return
  if (simple) return writers[first.kind]?.(first, value, typeOf(first, typing, options), plan, refuse)

  const write: FieldWrite = {
    field,
    plan,
    refuse,
    typeOf: (control) => typeOf(control, typing, options),
    mayEmpty: (control) => !control.disabled || !!options.disabled,
  }
  const lists = toList(value)
  // Each `multiple` control of one name may be given a list of its own.
  if (
    members.every(({ multiple }) => multiple) &&
    lists.length &&
    lists.every((list) => Array.isArray(list) && isBranch(list)) &&
    members.length > 1
  ) {
    members.forEach((control, at) =>
      planList(toList(lists[at]), { ...write, field: { ...field, members: [control] } }),
    )
    if (lists.length > members.length) refuse()
  } else if (!typing.list && isOneChoice(field)) planChoice(value, write)
  else planList(value === false ? [] : toList(value), write)
}

/** The values for which a field has no box or option. */
export function unoffered(field: Field, values: unknown[], shapes: Shapes, options: WriteOptions): unknown[] {
  if (!values.length) return values
  const typing = typingOf(field, shapes, options)
  const choices = field.members.flatMap((control) =>
    choicesOf(control, { typeOf: () => typeOf(control, typing, options), mayEmpty: () => true }),
  )
  const find = choiceFinder(choices, field.name, options)
  return values.filter((value) => !find(value))
}
