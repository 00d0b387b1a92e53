import { formAround } from '../../dom/builtin'
import type { WriteOptions } from '../../dom/options'
import type { Root } from '../../dom/scan/source'
import { commitTyping } from '../../dom/widgets/commit'
import { FormPayloadError } from '../../error'
import type { NameNode } from '../../paths/name-tree'
import type { Path } from '../../paths/parse-name'
import { overlaps, startsWith } from '../../paths/path'
import { isArrayNode } from '../../shapes/assemble'
import type { Batch } from '../batch'
import { Emitter } from '../emitter'
import { entersRow } from '../../paths/lookup'
import type { Model } from '../model/model'
import { Echoes } from './fields/echoes'
import type { Fields } from './fields/fields'
import type { PageField } from './fields/page-field'

export interface PageOptions extends WriteOptions {
  initial?: unknown
  timeZone?: string
  keepRemoved?: boolean | readonly string[]
  /** The values belong to an object of the app's, which wins whenever the page is rendered anew. */
  bound?: boolean
}

/** The roots that a model is shown in. The files around this one read, write and follow their controls. */
export class Page {
  /** Something happened that may alter what the browser thinks of a control. */
  readonly controlsChanged = new Emitter()
  /** A scan is about to begin: first with where to look, then with what to leave out. */
  readonly findingGuests = new Emitter()
  readonly scanning = new Emitter()
  /** The page has been scanned, and is about to be brought into agreement with the payload. */
  readonly syncing = new Emitter()
  readonly synced = new Emitter()
  /** An input method has begun or ended composing text in a field. */
  readonly composing = new Emitter<[composing: boolean]>()
  /** A native reset is over. `before` has what each field read as. */
  readonly formReset = new Emitter<[fields: PageField[], before: Map<PageField, unknown>]>()

  /** The options as the controls are read and written with. */
  readonly io: WriteOptions
  readonly echoes = new Echoes()
  roots: Root[] = []
  /** The controls and widgets that are bound through a field, and rendered outside the roots. */
  guests: readonly Element[] = []
  /** Why the page cannot be read. */
  broken: Error | undefined
  /** The browser treats radios of different fields as one group. */
  sharedRadios = false
  /** What commands have set since the last render. There the payload wins over the page. */
  justSet: Path[] = []
  #written = new Set<Element>()

  constructor(
    readonly model: Model,
    readonly fields: Fields,
    readonly batch: Batch,
    readonly options: PageOptions,
  ) {
    // Disabled fields are always followed; `disabled: false` only hides them from the payload.
    this.io = { ...options, disabled: true, indexes: options.indexes === 'keys' ? 'keys' : undefined }
    model.moved.on((move) => fields.move(move, model.keyOf))
    model.restarted.on(() => fields.unkeep())
  }

  /** The field at a path, or else the fields around it or inside it. */
  fieldsAt(path: Path): PageField[] {
    const field = this.fields.byKey.get(this.model.keyOf(path))
    return field ? [field] : this.fields.all.filter((other) => other.path && overlaps(other.path, path))
  }

  /** Whether a renamed control takes the value at its new path, rather than bringing its own there. */
  payloadWinsAt(path: Path): boolean {
    // A row that was set counts as its list does: the two may have changed places.
    const inRows = (set: Path): boolean =>
      startsWith(path, set) && entersRow(path.slice(Math.max(set.length - 1, 0)))
    return !!this.options.bound || this.model.lists.contain(path) || this.justSet.some(inRows)
  }

  /** Whether `keepRemoved` covers a path. */
  keepsRemoved(path: Path): boolean {
    const { keepRemoved = false } = this.options
    if (typeof keepRemoved === 'boolean') return keepRemoved
    const general = path.map((key) => (typeof key === 'number' ? 0 : key))
    return keepRemoved.some((name) =>
      startsWith(/\[\]./.test(name) ? general : path, this.model.toPath(name.replace(/\[\](?=.)/g, '[0]'))),
    )
  }

  /** Tells, by depth, which containers around a field the names make arrays. */
  arraysAround({ node, named }: PageField): (depth: number) => boolean {
    return (depth) => {
      let around: NameNode<unknown> = node
      for (let steps = named.length - depth; steps > 0; steps--) around = around.parent ?? around
      return isArrayNode(around, this.model.shapesAt(named.slice(0, depth)), this.io)
    }
  }

  /** Makes `value` a field's value, in the payload too. Its controls stay as they are. */
  setValue(field: PageField, value: unknown): void {
    field.standFor(value)
    if (field.path) this.model.payload.set(field.path, value, this.arraysAround(field))
  }

  /** Takes types from a record, for the fields that are on the page too. */
  learnTypes(record: Record<string, unknown>): void {
    this.model.learnTypes(record)
    for (const field of this.broken ? [] : this.fields.all)
      if (field.retype(this.model.shapesAt(field.named))) this.setValue(field, field.readout.value)
  }

  /** Runs a scan. A bad name makes the page `broken`, until a later scan succeeds. */
  tryScan<Scan extends { sharedRadios: boolean }>(scan: () => Scan): Scan | undefined {
    this.findingGuests.emit()
    this.scanning.emit()
    const before = this.broken
    this.broken = undefined
    this.noteControlsChanged()
    try {
      const found = scan()
      this.sharedRadios = found.sharedRadios
      return found
    } catch (error) {
      if (!(error instanceof FormPayloadError)) throw error
      this.broken = error
      if (error.message !== before?.message) console.error(error)
      return undefined
    }
  }

  commitWidgets(): void {
    commitTyping(this.fields.markers)
  }

  /** For a directive's modifiers. */
  addOptions(options: WriteOptions): void {
    Object.assign(this.io, options)
  }

  setRoots(roots: Root[]): void {
    this.roots = roots
    if (!roots.length) this.noteRendered()
  }

  setGuests(guests: Element[]): void {
    this.guests = guests
  }

  /** The fields that a form resets and submits. Guests go with the first form. */
  fieldsIn(form: HTMLFormElement): PageField[] {
    const hostsGuests = this.guests.length > 0 && this.roots.map(formAround).find(Boolean) === form
    return this.fields.all.filter((field) => field.isIn(form) || (hostsGuests && this.isGuest(field)))
  }

  isGuest({ controls: [{ element }] }: PageField): boolean {
    return this.guests.some((guest) => guest.contains(element))
  }

  /** Runs the work of bringing the page and the payload into agreement. */
  sync(work: () => void): void {
    this.syncing.emit()
    work()
    this.synced.emit()
  }

  noteReset(fields: PageField[], before: Map<PageField, unknown>): void {
    this.formReset.emit(fields, before)
  }

  noteComposing(composing: boolean): void {
    this.composing.emit(composing)
  }

  noteSet(path: Path): void {
    this.justSet.push(path)
  }

  noteRendered(): void {
    this.justSet = []
  }

  noteControlsChanged(): void {
    this.controlsChanged.emit()
  }

  /** Has the events of an edit fired on a control that was written, once the batch is over. */
  queueEvents(control: Element): void {
    this.#written.add(control)
    this.noteControlsChanged()
  }

  /** The controls that were written since the last call, whose events are still to be fired. */
  takeQueuedEvents(): Set<Element> | undefined {
    const written = this.#written
    if (!written.size) return undefined
    this.#written = new Set()
    return written
  }
}
