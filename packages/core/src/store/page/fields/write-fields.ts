import { ignoreRepeatedDefault } from '../../../dom/frameworks/assignments'
import { createPlan, runPlan } from '../../../dom/write/plan'
import { setIn } from '../../../paths/access'
import type { Path } from '../../../paths/parse-name'
import { share } from '../../../values/copy'
import { equal } from '../../../values/equal'
import { isLeaf } from '../../../values/identity'
import { toList } from '../../../values/kinds'
import { givenAt, shortListDepth } from '../../../paths/lookup'
import type { Page } from '../page'
import type { PageField } from './page-field'

/** The values that fields are to show. */
export type Writes = Map<PageField, unknown>

/** Whether a field that refused a value would go on showing an old one that the payload no longer has. */
function showsStale(field: PageField, value: unknown): boolean {
  const [{ type, kind }] = field.controls
  if (kind === 'checkbox' && !Array.isArray(field.read().value)) return true
  if (Array.isArray(value) || /^(hidden|range|color)$/.test(type)) return false
  return !(kind === 'text' && typeof value === 'string' && /[\r\n]/.test(value))
}

/** A given object that equals the associated one becomes that one, so that it compares by identity. */
function adoptAssociated(page: Page, field: PageField, value: unknown): unknown {
  const { path, readout } = field
  const read = readout.value
  if (!path || read === value || !(isLeaf(read) || toList(read).some(isLeaf)) || !equal(read, value))
    return value
  page.model.baseline.substitute(path, value, read)
  if (page.model.payload.peek(path) !== undefined) page.setValue(field, read)
  return read
}

/** Shows values in their fields. Only planning can throw, so what `onPlanned` changes never lacks its write. */
export function writeFields(page: Page, writes: Writes, onPlanned?: () => void): void {
  const plan = createPlan(page.io)
  writes.forEach((value, field) => page.echoes.allow(field) && field.plan(value, plan))
  onPlanned?.()
  for (const { controls } of writes.keys())
    for (const { type, element } of controls) if (type === 'hidden') ignoreRepeatedDefault(element)
  runPlan(plan)
  const waiting = new Set(plan.refused)
  for (const [field, value] of writes)
    if (waiting.has(field.node) && showsStale(field, value)) field.plan(null, plan)
  runPlan(plan)
  for (const [field, value] of writes) {
    if (field.readout.unreadable) page.noteControlsChanged()
    field.remember(field.read())
    field.noteWritten(adoptAssociated(page, field, value), waiting.has(field.node))
  }
  for (const control of plan.changed) page.queueEvents(control)
}

/**
 * Replaces the value at a path, in the payload and in the controls. A field that gets no value returns to its
 * markup default. `force` picks fields to write though their value stays.
 */
export function replaceValue(
  page: Page,
  path: Path,
  next: unknown,
  force?: (field: PageField) => boolean,
): void {
  const { payload, lists } = page.model
  const writes: Writes = new Map()
  const dropped: PageField[] = []
  const owned = new WeakSet()
  const fields = page.fieldsAt(path)
  for (const field of fields) {
    const at = field.path!
    const rest = at.slice(path.length)
    let value =
      at.length < path.length ? setIn(payload.read(at), path.slice(at.length), next) : givenAt(next, rest)
    const short = value === undefined ? shortListDepth(next, rest) : -1
    if (short >= 0 && lists.owns(at.slice(0, path.length + short))) {
      dropped.push(field)
      continue
    }
    // A surplus row is emptied, but not added to the list that was given.
    if (short >= 0) value = null
    else if (value === undefined) {
      value = field.isOutput || field.isComputed ? field.value : field.markupDefault
      const isArray = page.arraysAround(field)
      next = setIn(next, rest, value, { owned, isArray: (depth) => isArray(depth + path.length) })
    }
    if (force?.(field) || !equal(value, field.value)) writes.set(field, value)
  }
  writeFields(page, writes, () =>
    payload.set(path, share(payload.read(path), next), fields[0] && page.arraysAround(fields[0])),
  )
  for (const field of dropped) field.moveTo(undefined)
  if (dropped.length) page.fields.reindex()
}
