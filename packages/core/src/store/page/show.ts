import { createPlan, runPlan } from '../../dom/write/plan'
import { planField } from '../../dom/write/plan-field'
import { getIn, setIn, type Container } from '../../paths/access'
import { equal } from '../../values/equal'
import { isLeaf } from '../../values/identity'
import { toList } from '../../values/kinds'
import type { Context } from '../context'
import { hold, look, see, type Slot } from '../slot'

/** Whether a field that refused a value would go on showing an old one that the payload no longer has. */
function showsStale({ field }: Slot, value: unknown): boolean {
  const { type, kind } = field.members[0]
  if (Array.isArray(value) || /^(hidden|range|color)$/.test(type)) return false
  return !(kind === 'text' && typeof value === 'string' && /[\r\n]/.test(value))
}

/** A given object that equals the associated one becomes that one, so that it compares by identity. */
function adoptAssociated(context: Context, slot: Slot, value: unknown): unknown {
  const read = slot.seen.value
  if (!slot.path || read === value || !(isLeaf(read) || toList(read).some(isLeaf)) || !equal(read, value))
    return value
  for (const tree of ['baseline', 'refill'] as const) {
    if (getIn(context[tree], slot.path) === value)
      context[tree] = setIn(context[tree], slot.path, read) as Container
  }
  if (context.payload.peek(slot.path) !== undefined) hold(context, slot, read)
  return read
}

/**
 * Plans to show values in their slots, and returns the step that does it. Only planning can throw, so a
 * caller that changes the payload between the two never leaves it at odds with the page.
 */
export function planShow(context: Context, wanted: Map<Slot, unknown>): () => void {
  const plan = createPlan(context.io)
  wanted.forEach((value, slot) => {
    planField(slot.field, value, slot.shapes, plan)
  })
  return () => {
    runPlan(plan)
    const waiting = new Set(plan.refused)
    wanted.forEach((value, slot) => {
      if (waiting.has(slot.field) && showsStale(slot, value)) planField(slot.field, null, slot.shapes, plan)
    })
    runPlan(plan)
    wanted.forEach((value, slot) => {
      see(slot, look(context, slot))
      slot.value = adoptAssociated(context, slot, value)
      slot.anchor = { value: slot.value, look: slot.seen, waiting: waiting.has(slot.field) }
    })
    for (const element of plan.changed) context.written.add(element)
    context.unchecked ||= plan.changed.size > 0
  }
}
