import { MARKER } from '../../dom/widgets/marker'
import { getOwn, isObject } from '../../paths/access'
import { formatDate } from '../../values/format-date'
import { isDate } from '../../values/kinds'
import { idFor } from './field-ids'
import { targetOf, trackPlace, type Place } from './field-place'
import type { FormFields } from './form-fields'
import { rowButton, type RowCommand } from './row-button'
import { filledIn, isChosen, textAt } from './server-attributes'
import type { ControlAttributes, Field, FieldName, FieldOptions, WrapperAttributes } from './types'

type Given = { type?: string; value?: unknown; id?: string; multiple?: unknown; 'aria-describedby'?: string }

/** A component's `getter` gives the name that was last rendered. A `fixed` name is where its row is now. */
type Naming = 'getter' | 'fixed' | 'asked'

class FormField implements Omit<Field, 'control' | 'option' | 'button'> {
  readonly #form: FormFields
  readonly #place: () => Place
  readonly #options: FieldOptions
  readonly #naming: Naming

  constructor(form: FormFields, place: () => Place, options: FieldOptions, naming: Naming) {
    this.#form = form
    this.#place = place
    this.#options = options
    this.#naming = naming
  }

  get name(): string {
    return this.#place().key
  }

  get value(): unknown {
    const { path, key } = this.#place()
    return this.#form.values.get(path, key, this.#options)
  }

  set value(shown: unknown) {
    this.#set(shown, this.#naming === 'getter')
  }

  get error(): string | undefined {
    const { path, key } = this.#place()
    return this.#form.cells.error.read(path, key)
  }

  get touched(): boolean {
    return this.#flag('touched')
  }

  get dirty(): boolean {
    return this.#flag('dirty')
  }

  get validating(): boolean {
    return this.#flag('validating')
  }

  get required(): boolean {
    const { page, cells } = this.#form
    const { path } = this.#place()
    const parent = path.slice(0, -1)
    const [group, own] = [parent, path].map((at) =>
      page.model.shapesAt(at).find(({ source }) => source === 'schema'),
    )
    return (
      !own?.nullable && !!group?.requires?.(path.at(-1)!, () => cells.value(parent, page.model.keyOf(parent)))
    )
  }

  get wrapper(): WrapperAttributes {
    return { [MARKER]: this.name, ...this.#form.hooks }
  }

  get widget(): WrapperAttributes {
    const { framework } = this.#form
    return {
      ...this.wrapper,
      ...framework.model?.(this.value, (shown, unasked) =>
        this.#set(shown, this.#naming !== 'fixed', unasked),
      ),
    }
  }

  get label(): Field['label'] {
    return { id: `${this.#id}--label`, for: this.#id }
  }

  get message(): Field['message'] {
    return { id: `${this.#id}--message`, 'aria-live': 'polite' }
  }

  readonly touch = (): void => {
    const { batch, model } = this.#form.page
    batch.command(() => model.touch(this.#place().path))
  }

  readonly control = ({ type, value, ...rest }: Given = {}): ControlAttributes => {
    const { hooks, framework } = this.#form
    const isBox = type === 'checkbox' || type === 'radio'
    const describedBy = [rest['aria-describedby'], this.error && this.message.id].filter(Boolean).join(' ')
    return {
      ...(type && type !== 'select' && type !== 'textarea' && { type }),
      name: this.#place().name,
      id: isBox ? this.#choiceId(type, value) : this.#id,
      ...(value !== undefined && { [isBox || type === 'hidden' ? 'value' : framework.defaultValue]: value }),
      ...(!isBox &&
        !/^(hidden|range|color|file)$/.test(type ?? '') &&
        this.required && { 'aria-required': 'true' }),
      ...(this.error && { 'aria-invalid': 'true' }),
      ...rest,
      ...(this.#form.isOnServer && filledIn(this.#form, this.#place().path, type, value, rest.multiple)),
      ...(describedBy && { 'aria-describedby': describedBy }),
      ...hooks,
    }
  }

  readonly option = (value: unknown): { value: unknown; selected?: boolean } => {
    const { page, isOnServer } = this.#form
    const isSelected = isOnServer && isChosen(page, this.#place().path, value, 'select')
    return { value: isDate(value) ? formatDate(value) : value, ...(isSelected && { selected: true }) }
  }

  readonly button = (...call: RowCommand): object => rowButton(this.#form, this.#place().path, call)

  get text(): string | undefined {
    return this.#form.isOnServer ? textAt(this.#form.page, this.#place().path, 'textarea') : undefined
  }

  get #id(): string {
    return this.#place().id
  }

  /** `label` is for a lone box. The choices of a group have labels, and so ids, of their own. */
  #choiceId(type: string, value: unknown): string {
    const { key } = this.#place()
    const { firstChoices } = this.#form
    // An object has no text of its own, and a template may build it anew on each render.
    const choice = isObject(value)
      ? (getOwn(value, 'id') ??
        Object.values(value)
          .filter((part) => !isObject(part))
          .join())
      : value
    if (!firstChoices.has(key)) firstChoices.set(key, choice)
    const isLone = type === 'checkbox' && firstChoices.get(key) === choice && !this.#isList
    return isLone ? this.#id : idFor(`${this.#id}--is`, [String(choice)])
  }

  get #isList(): boolean {
    const { name, path } = this.#place()
    return (
      name.endsWith('[]') ||
      this.#form.page.model.shapesAt(path).some(({ container }) => container === 'array')
    )
  }

  #flag(fact: 'touched' | 'dirty' | 'validating'): boolean {
    const { path, key } = this.#place()
    return this.#form.cells[fact].read(path, key)
  }

  #set(shown: unknown, isRendered: boolean, unasked?: boolean): void {
    const { page, values } = this.#form
    const { path, isGone } = this.#place()
    const target = !isGone && targetOf(page, path, isRendered)
    if (target) values.set(target, shown, this.#options, unasked)
  }
}

/** A component's field. A fixed name follows its row until `onDispose` says that the component is gone. */
export function createField(
  form: FormFields,
  name: FieldName,
  options: FieldOptions = {},
  onDispose?: (stop: () => void) => void,
): Field {
  const naming = !onDispose ? 'asked' : typeof name === 'string' ? 'fixed' : 'getter'
  return new FormField(form, trackPlace(form, name, onDispose), options, naming) as Field
}
