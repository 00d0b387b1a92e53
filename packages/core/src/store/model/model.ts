import { dictionary, getOwn, type Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { formatPath, parsePath } from '../../paths/path'
import { learnShape } from '../../shapes/from-initial'
import { declaredShapes, shapesAt, type Shape, type Shapes, type TypeOptions } from '../../shapes/shape'
import { copy } from '../../values/copy'
import { equal } from '../../values/equal'
import { Emitter } from '../emitter'
import { Baseline } from './baseline'
import { LiveTree } from './live-tree'
import { RowLists } from './row-lists'
import { reordered, RowMove, type Placed, type Reorder } from './row-move'

/** All that the model has to know of a field. A field's value is one whole, even if it is a list. */
export interface FieldFacts {
  readonly key: string
  /** It shows a result, so its value is no edit. */
  readonly isOutput: boolean
  /** The user typed text that reads as `null`. That is an edit, though the payload cannot show it. */
  readonly hasUnreadableEdit: boolean
}

/** The fields, by canonical path, as whoever shows them reports them. */
export interface FieldIndex {
  readonly byKey: ReadonlyMap<string, FieldFacts>
  /** What stands in where the baseline is silent. */
  defaultAt(key: string): unknown
}

export interface ModelOptions extends TypeOptions {
  initial?: object | null
  by?: unknown
}

/** What a form holds, with no DOM and no checks. */
export class Model {
  /** The user, `set` or a row command changed a value. */
  readonly edited = new Emitter<[path: Path, event?: Event]>()
  /** A field lost the focus. */
  readonly blurred = new Emitter<[path: Path]>()
  readonly moved = new Emitter<[move: RowMove]>()
  /** What counts as changed at a path may differ, though its value does not. */
  readonly reassessed = new Emitter<[path: Path]>()
  readonly restarted = new Emitter()
  /** The baseline is about to become another record's. */
  readonly leavingRecord = new Emitter()

  readonly payload: LiveTree
  readonly baseline: Baseline
  readonly lists: RowLists
  readonly fields: FieldIndex
  /** What `types`, the schema and the records so far say of each path. */
  shapes: Shapes
  readonly idKey: string
  touched: Readonly<Record<string, true>> = dictionary()
  #touched = new Map<string, Placed>()
  readonly #declared: Shapes
  readonly #learned: Shape = { source: 'initial' }
  readonly #names: Pick<ModelOptions, 'nested'>

  constructor(options: ModelOptions, fields: FieldIndex, ofSchema: Shapes = []) {
    const values: Container = copy({ ...options.initial })
    this.#names = { nested: options.nested }
    this.payload = new LiveTree(values)
    this.baseline = new Baseline(values, this.keyOf)
    this.lists = new RowLists(this.payload, this.keyOf)
    this.fields = fields
    this.#declared = declaredShapes(options)
    this.shapes = [...this.#declared, ...ofSchema, this.#learned]
    this.idKey = typeof options.by === 'string' ? options.by : 'id'
    this.learnTypes(values)
  }

  readonly keyOf = (path: Path): string => formatPath(path, this.#names)

  /** The bindings pass paths that are parsed already. */
  readonly toPath = (name: string | Path): Path =>
    typeof name === 'string' ? parsePath(name, this.#names) : name

  /** The id of a row or a record, or `undefined` where it has none. A new row's hidden input reads as a blank. */
  readonly idOf = (row: unknown): unknown => {
    const id = getOwn(row, this.idKey)
    return id === null || id === '' ? undefined : id
  }

  isField(path: Path): boolean {
    return this.fields.byKey.has(this.keyOf(path))
  }

  shapesAt(path: Path): Shapes {
    return path.reduce(shapesAt, this.shapes)
  }

  setSchemaShapes(ofSchema: Shapes): void {
    this.shapes = [...this.#declared, ...ofSchema, this.#learned]
  }

  learnTypes(record: Container): void {
    learnShape(this.#learned, record)
  }

  noteEdit(path: Path, event?: Event): void {
    this.edited.emit(path, event)
  }

  reassess(path: Path = []): void {
    this.reassessed.emit(path)
  }

  setBaseline(values: Container, merged?: unknown, stillSent?: unknown): void {
    this.baseline.replace(values, merged, stillSent)
    this.reassess()
  }

  leaveRecord(): void {
    this.leavingRecord.emit()
  }

  touch(path: Path): void {
    const key = this.keyOf(path)
    if (!this.#touched.has(key)) this.#setTouched(this.#touched.set(key, { path }))
    this.blurred.emit(path)
  }

  /** Forgets what the user has done, apart from the values. */
  restart(): void {
    this.#setTouched(new Map())
    this.restarted.emit()
  }

  /** Reorders lists of one depth, and all that belongs to their rows. A refetch respects the order of an edit. */
  moveRows(reorders: Reorder[], isEdit: boolean): void {
    if (!reorders.length) return
    const move = new RowMove(reorders, this.keyOf)
    for (const [list, order] of reorders) {
      this.payload.set(list, reordered(this.payload.read(list), order))
      if (isEdit) this.baseline.noteRearranged(list)
    }
    this.baseline.reorder(reorders, move)
    this.lists.reorder(reorders, move)
    this.#setTouched(move.map(this.#touched))
    this.moved.emit(move)
  }

  #setTouched(paths: Map<string, Placed>): void {
    this.#touched = paths
    const touched = dictionary([...paths.keys()].map((key) => [key, true as const]))
    if (!equal(touched, this.touched)) this.touched = touched
  }
}
