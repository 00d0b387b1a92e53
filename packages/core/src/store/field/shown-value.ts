import { holdUnreadable } from '../../dom/controls/marker'
import { givenAt } from '../../paths/lookup'
import type { Path } from '../../paths/parse-name'
import { fieldShape } from '../../shapes/shape'
import { isBranch } from '../../values/copy'
import { equal } from '../../values/equal'
import { formatText } from '../../values/format-text'
import { isBlank } from '../../values/kinds'
import { parseText, STRING, type ValueType } from '../../values/value-types'
import { setPath } from '../commands/set'
import { readEdit } from '../page/fields/read-fields'
import type { Page } from '../page/page'
import type { FieldCells } from './field-cells'
import type { FieldOptions } from './types'

const isNothing = (value: unknown): boolean => value === undefined || isBlank(value)

/** Goes between the payload's values and those that widgets show, by a field's `blank` and `codec`. */
export class ShownValues {
  readonly #page: Page
  readonly #cells: FieldCells
  /** What each field last showed. A kit takes a new object for a change, and may answer that with another. */
  readonly #shown = new Map<string, unknown>()
  /** Text stays as it was typed, such as `1.0`, while the payload has what it read as. */
  readonly #typed = new Map<string, { text: string; value: unknown; path: Path; unreadable: boolean }>()

  constructor(page: Page, cells: FieldCells) {
    const { model, fields } = page
    this.#page = page
    this.#cells = cells
    model.moved.on((move) => {
      const moved = move.map(this.#typed)
      this.#forgetTyped(() => true)
      for (const [key, typed] of moved) cells.wake((this.#typed.set(key, typed), key))
    })
    model.restarted.on(() => this.#forgetTyped(() => true))
    page.batch.closed.on(() =>
      this.#forgetTyped((key) => {
        const { path, value, unreadable } = this.#typed.get(key)!
        return (
          !equal(model.payload.peek(path), value) ||
          unreadable !== !!fields.byKey.get(key)?.readout.unreadable
        )
      }),
    )
  }

  get(path: Path, key: string, options: FieldOptions): unknown {
    const value = this.#cells.value(path, key)
    const typed = options.codec && this.#typed.get(key)
    if (typed) return typed.text
    const fresh = this.#format(path, value, options)
    if (fresh === value || typeof fresh !== 'object' || !fresh) return fresh
    if (!equal(fresh, this.#shown.get(key))) this.#shown.set(key, fresh)
    return this.#shown.get(key)
  }

  /** `unasked`: the widget is saying what it makes of its value, and the user has done nothing. */
  set(path: Path, shown: unknown, options: FieldOptions, unasked?: boolean): void {
    const { model, fields, batch } = this.#page
    const key = model.keyOf(path)
    batch.command(() => {
      const held = model.payload.peek(path)
      const field = fields.byKey.get(key)
      // It gets its own object back, as from any binding. Some kits tidy up only once they have seen that.
      if (typeof options.codec === 'object' && typeof shown === 'object' && shown !== this.#shown.get(key)) {
        this.#shown.set(key, shown)
        this.#cells.wake(key)
      }
      // A kit that repeats its value must not round what the record holds, nor make the form dirty.
      if (!this.#typed.has(key) && equal(shown ?? null, this.#format(path, held, options) ?? null)) return
      const value = this.#parse(path, shown, options)
      const base = givenAt(model.baseline.refill, path)
      const isBlankAgain = isNothing(shown) || equal(shown, options.blank)
      if (unasked && (held ?? base) !== undefined && (held !== null || base !== undefined)) return
      if ((unasked || (isBlankAgain && field?.isWidget)) && base === undefined)
        this.#makeDefault(path, value ?? null)
      const unreadable = value === undefined && !!field?.isWidget
      if (unreadable) {
        holdUnreadable(
          field.elements[0]!,
          String(shown),
          options.codec === 'text' ? this.#typeAt(path) : STRING,
        )
        readEdit(this.#page, field)
      } else setPath(this.#page, path, isBlankAgain && base === null ? null : (value ?? null))
      if (options.codec && typeof shown === 'string')
        this.#typed.set(key, { text: shown, value: model.payload.peek(path), path, unreadable })
      this.#cells.wake(key)
    })
  }

  /** Where the record is silent, a widget's own blank is no change, like a control's markup default. */
  #makeDefault(path: Path, markupDefault: unknown): void {
    const { model, fields } = this.#page
    const key = model.keyOf(path)
    const field = fields.byKey.get(key)
    if (field) field.defaultTo(markupDefault)
    else fields.keep({ key, path, markupDefault })
  }

  #forgetTyped(isStale: (key: string) => boolean): void {
    for (const key of [...this.#typed.keys()])
      if (isStale(key) && this.#typed.delete(key)) this.#cells.wake(key)
  }

  #typeAt(path: Path): ValueType {
    const shape = fieldShape(this.#page.model.shapesAt(path))
    return shape?.type ?? shape?.rest?.type ?? STRING
  }

  #format(path: Path, value: unknown, options: FieldOptions): unknown {
    const { codec } = options
    if (value === null || value === undefined || (value === '' && typeof codec === 'object')) {
      if ('blank' in options || codec !== 'text') return 'blank' in options ? options.blank : null
      return fieldShape(this.#page.model.shapesAt(path))?.container === 'array' ? [] : ''
    }
    if (codec && codec !== 'text') return codec.format(value)
    const text = (item: unknown): unknown =>
      codec ? (formatText(item, this.#typeAt(path), this.#page.model.keyOf(path)) ?? '') : item
    // A widget may change its list in place, so it gets one of its own.
    return Array.isArray(value) && isBranch(value) ? value.map(text) : text(value)
  }

  /** Gives `undefined` for what the field cannot hold. */
  #parse(path: Path, shown: unknown, { codec }: FieldOptions): unknown {
    if (!codec || shown === null || shown === undefined) return shown ?? null
    if (codec === 'text') {
      const parse = (item: unknown): unknown =>
        typeof item === 'string' ? parseText(item, this.#typeAt(path)) : item
      const values = [shown].flat().map(parse)
      return values.includes(undefined) ? undefined : Array.isArray(shown) ? values : values[0]
    }
    try {
      return shown === '' ? null : codec.parse(shown)
    } catch {
      return undefined
    }
  }
}
