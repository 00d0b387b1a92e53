import type { Control } from '../../../dom/scan/control'
import { markerAround } from '../../../dom/widgets/marker'
import type { Path } from '../../../paths/parse-name'
import type { FieldIndex } from '../../model/model'
import type { KeyOf, RowMove } from '../../model/row-move'
import type { PageField } from './page-field'

/** A field whose value stays in the payload while its controls are away. */
interface KeptField {
  path: Path
  markupDefault: unknown
  edit?: PageField['edit']
  /** Set when the controls went with the last root, and their fate waits for the next `attach`. */
  detached?: { value: unknown; element: WeakRef<Element> }
}

export function controlsOf(fields: readonly PageField[]): Control[] {
  return fields.flatMap((field) => field.controls)
}

/** Finds a store's fields: those on the page, and those that are kept while they are off it. */
export class Fields implements FieldIndex {
  /** In document order. */
  all: readonly PageField[] = []
  byKey: ReadonlyMap<string, PageField> = new Map()
  #byElement = new WeakMap<Element, PageField>()
  #kept = new Map<string, KeptField>()

  get kept(): ReadonlyMap<string, KeptField> {
    return this.#kept
  }

  /** The elements that stand for widgets. */
  get markers(): Element[] {
    return this.all.flatMap((field) => (field.isWidget ? field.elements : []))
  }

  /** The field that a control is in, or was in before it left. */
  of(control: unknown): PageField | undefined {
    return this.#byElement.get(control as Element)
  }

  /** The same for an element that may be a part of a widget. */
  around(element: unknown): PageField | undefined {
    return this.of(element) ?? this.of(markerAround(element))
  }

  /** Whether a field is on the page, in a row that the payload still has. */
  isLive(field: PageField): boolean {
    return this.byKey.get(field.key) === field
  }

  defaultAt(key: string): unknown {
    return (this.byKey.get(key) ?? this.#kept.get(key))?.markupDefault
  }

  replace(fields: PageField[]): void {
    this.all = fields
    for (const field of fields) for (const { element } of field.controls) this.assign(element, field)
    this.reindex()
  }

  assign(control: Element, field: PageField): void {
    this.#byElement.set(control, field)
  }

  /** Stops hearing a control that is still on the page. */
  forget(control: Element): void {
    this.#byElement.delete(control)
  }

  /** Catches up with fields whose paths have changed. */
  reindex(): void {
    const byKey = new Map<string, PageField>()
    for (const field of this.all) if (field.path) byKey.set(field.key, field)
    this.byKey = byKey
  }

  move(move: RowMove, keyOf: KeyOf): void {
    this.#kept = move.map(this.#kept)
    for (const field of this.all) {
      const path = field.path && move.path(field.path)
      if (path !== field.path) field.moveTo(path, path && keyOf(path))
    }
    this.reindex()
  }

  keep(
    {
      key,
      path,
      markupDefault,
      edit,
    }: Pick<PageField, 'key' | 'path'> & Pick<KeptField, 'markupDefault' | 'edit'>,
    detached?: KeptField['detached'],
  ): void {
    this.#kept.set(key, { path: path!, markupDefault, edit, detached })
  }

  /** Stops keeping one field, or all. */
  unkeep(key?: string): void {
    if (key === undefined) this.#kept.clear()
    else this.#kept.delete(key)
  }

  /** Lets go of every control. */
  release(): void {
    this.#byElement = new WeakMap()
    this.replace([])
  }
}
