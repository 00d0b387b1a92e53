import { carriedBy } from '../../../dom/associations'
import { formOf } from '../../../dom/builtin'
import type { WriteOptions } from '../../../dom/options'
import { readFieldValue } from '../../../dom/read/field-value'
import type { Field } from '../../../dom/scan/control'
import { createPlan, type Plan } from '../../../dom/write/plan'
import { planField, unoffered } from '../../../dom/write/plan-field'
import { getOwn } from '../../../paths/access'
import type { Path } from '../../../paths/parse-name'
import { samePath } from '../../../paths/path'
import type { Shapes } from '../../../shapes/shape'
import { deepEqual, equal } from '../../../values/equal'
import { mendFor } from '../../../values/value-types'
import type { FieldFacts } from '../../model/model'

/** What a field's controls read as at one moment. */
export interface Readout {
  value: unknown
  /** Text that its type could not hold, which `value` has as `null`, and how to mend it. */
  unreadable?: { text: string; message: string }
}

/** A field as one scan found it. */
export interface ScannedField {
  node: Field
  shapes: Shapes
  /** Where its name leads. */
  named: Path
  key: string
  readout: Readout
}

export function readControls(node: Field, shapes: Shapes, options: WriteOptions): Readout {
  const readout: Readout = { value: undefined }
  readout.value = readFieldValue(node, shapes, {
    options,
    unreadable(text, type) {
      readout.unreadable = { text: (readout.unreadable?.text ?? '') + text, message: mendFor(type) }
      return null
    },
  })
  return readout
}

export function sameReadout(a: Readout, b: Readout, same = equal): boolean {
  return a.unreadable?.text === b.unreadable?.text && same(a.value, b.value)
}

function valueOfChoice(choice: Element): unknown {
  return carriedBy(choice) ?? (choice as HTMLOptionElement).value
}

/** A box that gets its first value, or a newer copy of its object, is still the same choice. */
function isAnotherChoice(was: unknown, is: unknown): boolean {
  const [oldId, id] = [was, is].map((choice) => getOwn(choice, 'id') ?? choice)
  return typeof was === typeof is && was !== 'on' && !deepEqual(oldId, id)
}

/** A field on the page, and what the store remembers of it. It follows its controls through renames. */
export class PageField implements ScannedField, FieldFacts {
  node!: Field
  shapes!: Shapes
  named!: Path
  /** Where its value is: ahead of `named` until moved rows are rendered, and nowhere once its row is removed. */
  path: Path | undefined
  key: string
  /** How the controls read when last looked at. */
  readout!: Readout
  /** The payload's value that the controls stand for. */
  value: unknown
  markupDefault: unknown
  /** The last value written, how the controls read just after, and whether any of it found no place. */
  written: { value: unknown; readout: Readout; waiting: boolean } | undefined
  /** What the user's edits have made of which value. Another value from the app ends it. */
  edit: { before: unknown; after: unknown } | undefined
  /** The radio or option that was picked when last looked at, and what it held. */
  picked: { element: Element; held: unknown } | undefined
  /** The app works out its value from the record, and shows it in a control that the user cannot edit. */
  isComputed = false
  readonly #options: WriteOptions
  #lastEdit: Event | undefined
  #ticked: [box: Element, held: unknown][] | undefined

  constructor(scanned: ScannedField, path: Path | undefined, options: WriteOptions) {
    this.#options = options
    this.path = path
    this.key = scanned.key
    this.value = this.markupDefault = scanned.readout.value
    this.rescan(scanned)
    this.remember(scanned.readout)
  }

  get controls(): Field['members'] {
    return this.node.members
  }

  /** Marked elements stand for it, and its value comes through the store. */
  get isWidget(): boolean {
    return this.controls[0].kind === 'marker'
  }

  get elements(): HTMLElement[] {
    return this.controls.map(({ element }) => element)
  }

  get isOutput(): boolean {
    return this.controls[0].type === 'output'
  }

  get hasUnreadableEdit(): boolean {
    return !!this.readout.unreadable && !this.isAsWritten
  }

  get isAsWritten(): boolean {
    return !!this.written && sameReadout(this.readout, this.written.readout)
  }

  /** Whether its name leads to its value, so that no render is owed. */
  get isInPlace(): boolean {
    return !!this.path && samePath(this.path, this.named)
  }

  /** The event of an edit, while its listeners are running. */
  get editEvent(): Event | undefined {
    return this.#lastEdit?.eventPhase ? this.#lastEdit : undefined
  }

  /** Whether that edit is a user's. */
  get isBeingEdited(): boolean {
    return !!this.editEvent && (this.editEvent.isTrusted || this.editEvent.type === 'click')
  }

  /** Whether the page, not the user, took the pick away: by replacing its option, or by renumbering radios. */
  get hasLostPick(): boolean {
    const { picked, controls } = this
    if (!picked) return false
    const offered = controls.some(({ element }) => element.contains(picked.element))
    if (!offered || !deepEqual(valueOfChoice(picked.element), picked.held)) return true
    return controls.some(({ kind }) => kind === 'radio') && !controls.some(({ element }) => element.checked)
  }

  /** Whether a ticked box has been given another value, as in a list that reuses its elements. */
  get hasReusedBox(): boolean {
    return !!this.#ticked?.some(([box, held]) => isAnotherChoice(held, valueOfChoice(box)))
  }

  isIn(form: HTMLFormElement): boolean {
    return formOf(this.controls[0].element) === form
  }

  read(node = this.node): Readout {
    return readControls(node, this.shapes, this.#options)
  }

  /** Plans to write `value`. Nothing changes until the plan is run. */
  plan(value: unknown, plan: Plan = createPlan(this.#options)): Plan {
    planField(this.node, value, this.shapes, plan)
    return plan
  }

  /** Whether writing `value` would leave the controls as they are. */
  shows(value: unknown): boolean {
    const { steps, refused } = this.plan(value)
    return !steps.length && !refused.size
  }

  unoffered(values: unknown[]): unknown[] {
    return unoffered(this.node, values, this.shapes, this.#options)
  }

  remember(readout: Readout): void {
    const [{ kind, element: first }] = this.controls
    const select = kind === 'select' ? (first as unknown as HTMLSelectElement) : undefined
    const element = select
      ? select.options[select.selectedIndex]
      : this.controls.find((control) => control.kind === 'radio' && control.element.checked)?.element
    this.readout = readout
    this.picked = element && { element, held: valueOfChoice(element) }
    if (kind === 'checkbox')
      this.#ticked = this.controls.flatMap(({ element: box }) =>
        box.checked ? [[box, valueOfChoice(box)]] : [],
      )
  }

  rescan({ node, shapes, named }: ScannedField): void {
    this.node = node
    this.shapes = shapes
    this.named = named
  }

  /** Reads by other types from now on. Says whether its value has to follow, which is no edit. */
  retype(shapes: Shapes): boolean {
    const before = this.read()
    this.shapes = shapes
    const now = this.read()
    if (sameReadout(before, now)) return false
    this.remember(now)
    if (equal(this.markupDefault, before.value)) this.markupDefault = now.value
    if (!this.written || !sameReadout(this.written.readout, before)) return true
    this.written.readout = now
    return false
  }

  moveTo(path: Path | undefined, key = this.key): void {
    this.path = path
    this.key = key
  }

  standFor(value: unknown): void {
    this.value = value
  }

  defaultTo(value: unknown): void {
    this.markupDefault = value
  }

  noteWritten(value: unknown, waiting: boolean): void {
    this.value = value
    this.written = { value, readout: this.readout, waiting }
    if (this.edit && !equal(value, this.edit.after)) this.edit = undefined
  }

  noteEdit(before: unknown, after = this.value): void {
    this.edit = { before: this.edit ? this.edit.before : before, after }
  }

  noteEditEvent(event: Event): void {
    this.#lastEdit = event
  }

  noteComputed(isComputed: boolean): void {
    this.isComputed = isComputed
    if (isComputed) this.markupDefault = this.read().value
  }
}
