import { carriedBy } from '../dom/associations'
import { formOf } from '../dom/builtin'
import type { Control, Field } from '../dom/scan/control'
import { readFieldValue } from '../dom/read/field-value'
import { createPlan, type Plan } from '../dom/write/plan'
import { planField } from '../dom/write/plan-field'
import type { NameNode } from '../paths/name-tree'
import type { Path } from '../paths/parse-name'
import { startsWith } from '../paths/path'
import { isArrayNode } from '../shapes/assemble'
import { shapesAt, type Shapes } from '../shapes/shape'
import { equal } from '../values/equal'
import { mendFor } from '../values/value-types'
import type { Context } from './context'
import { put } from './put'

/** What a field's controls read as at one moment. */
export interface Look {
  value: unknown
  /** Text that its type could not hold, which `value` has as `null`, and how to mend it. */
  problem?: { text: string; message: string }
}

/** A field on the page, and what the store remembers of it. It follows its controls through renames. */
export interface Slot {
  field: Field
  shapes: Shapes
  /** Where its name leads. */
  named: Path
  /** Where its value is: ahead of `named` until moved rows are rendered, and nowhere once its row is removed. */
  path: Path | undefined
  key: string
  seen: Look
  /** The payload's value that the controls stand for. */
  value: unknown
  /** The last value written, how the controls read just after, and whether any of it found no place. */
  anchor: { value: unknown; look: Look; waiting: boolean } | undefined
  /** Its markup default. */
  fallback: unknown
  /** The radio or option that was picked when last seen, and what it held. */
  picked: { element: Element; held: unknown } | undefined
  /** The last event of a user's edit, which may still be on its way to us. */
  editing?: Event
}

export function look(context: Context, { field, shapes }: Pick<Slot, 'field' | 'shapes'>): Look {
  const result: Look = { value: undefined }
  result.value = readFieldValue(field, shapes, {
    options: context.io,
    unreadable(text, type) {
      result.problem = { text: (result.problem?.text ?? '') + text, message: mendFor(type) }
      return null
    },
  })
  return result
}

export function sameLook(a: Look, b: Look, same = equal): boolean {
  return a.problem?.text === b.problem?.text && same(a.value, b.value)
}

/** Whether the user typed text that reads as `null`. That is an edit, though the payload cannot show it. */
export function holdsUnreadable({ seen, anchor }: Slot): boolean {
  return !!seen.problem && !(anchor && sameLook(seen, anchor.look))
}

export function heldBy(choice: Element): unknown {
  return carriedBy(choice) ?? (choice as HTMLOptionElement).value
}

/** Records how a slot reads now. */
export function see(slot: Slot, now: Look): void {
  const { members } = slot.field
  const select =
    members[0].kind === 'select' ? (members[0].element as unknown as HTMLSelectElement) : undefined
  const element = select
    ? select.options[select.selectedIndex]
    : members.find((control) => control.kind === 'radio' && control.element.checked)?.element
  slot.seen = now
  slot.picked = element && { element, held: heldBy(element) }
}

function rehearse(context: Context, slot: Slot, value: unknown): Plan {
  const plan = createPlan(context.io)
  planField(slot.field, value, slot.shapes, plan)
  return plan
}

/** Whether the controls have a place for `value`. */
export function offers(context: Context, slot: Slot, value: unknown): boolean {
  return !rehearse(context, slot, value).refused.size
}

/** Whether writing `value` would leave the controls as they are. */
export function shows(context: Context, slot: Slot, value: unknown): boolean {
  const { steps, refused } = rehearse(context, slot, value)
  return !steps.length && !refused.size
}

/** Tells, by depth, which containers around a field the names make arrays. */
export function arraysAround(context: Context, { field, named }: Slot): (depth: number) => boolean {
  return (depth) => {
    let node: NameNode<unknown> = field
    for (let steps = named.length - depth; steps > 0; steps--) node = node.parent ?? node
    return isArrayNode(node, named.slice(0, depth).reduce(shapesAt, context.shapes), context.io)
  }
}

/** Puts a slot's value in the payload. */
export function hold(context: Context, slot: Slot, value: unknown): void {
  slot.value = value
  if (slot.path) put(context, slot.path, value, arraysAround(context, slot))
}

/** An `<output>` shows a result, so it is neither an edit nor something to put back. */
export function isOutput(slot: Slot): boolean {
  return slot.field.members[0].type === 'output'
}

/** Whether a slot's name leads to its value, so that no render is owed. */
export function isInPlace({ path, named }: Slot): boolean {
  return path === named || (path?.length === named.length && startsWith(path, named))
}

export function isInForm(slot: Slot, form: HTMLFormElement): boolean {
  return formOf(slot.field.members[0].element) === form
}

export function membersOf(slots: Slot[]): Control[] {
  return slots.flatMap((slot) => slot.field.members)
}

/** Rebuilds `byKey`, after slots have come, gone or moved. */
export function indexSlots(context: Context): void {
  context.byKey = new Map()
  for (const slot of context.slots) if (slot.path) context.byKey.set(slot.key, slot)
}
