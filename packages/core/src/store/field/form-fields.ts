import { describeWidget } from '../../dom/widgets/describe'
import type { Path } from '../../paths/parse-name'
import { afterNextRender } from '../batch'
import type { Page } from '../page/page'
import { partsOf } from '../store-parts'
import type { FormStore } from '../types'
import { FieldCells, type Signal } from './field-cells'
import { idFor, nameForm } from './field-ids'
import { followGuests, type BindElement } from './guests'
import { ShownValues } from './shown-value'

/** What fields need from a framework. */
export interface Framework {
  createSignal: () => Signal
  /** Attributes that have `bind` called with the element that they end up on. */
  hooks(bind: BindElement): object
  /** The attribute for a text control's default, since `value` would overwrite typing. */
  defaultValue: string
  onClick: string
  /** Its server makes a textarea's `value` the content. Svelte leaves it an attribute, and then wipes early typing. */
  takesTextareaValue?: true
  /** Asked while a component is being set up. */
  isOnServer(): boolean
  /** Attributes that bind a component's value. */
  model?(value: unknown, set: (value: unknown, unasked: boolean) => void): object
}

/** What all the fields of one form share. */
export interface FormFields {
  page: Page
  framework: Framework
  cells: FieldCells
  values: ShownValues
  hooks: object
  isOnServer: boolean
  /** Whether the form has been attached, reactively. Until then its markup has to be the server's. */
  isLive: () => boolean
  idOf: (path: Path) => string
  /** The value of the first box that each field rendered. */
  firstChoices: Map<string, unknown>
}

const made = new WeakMap<object, FormFields>()

function describeWidgets({ fields }: Page, idOf: FormFields['idOf']): void {
  for (const field of fields.all) {
    if (!field.isWidget) continue
    const { elements, named } = field
    const find = (part: string): HTMLElement | null =>
      (elements[0]!.getRootNode() as Partial<Document>).getElementById?.(`${idOf(named)}--${part}`) ?? null
    describeWidget(elements, find('label'), find('message'))
  }
}

export function fieldsOf(form: Pick<FormStore, 'attach'>, framework: Framework): FormFields {
  const parts = partsOf(form)
  const known = made.get(parts)
  if (known) return known
  const { page, publisher } = parts
  const prefix = nameForm(form, () => undefined)
  const idOf = (path: Path): string => idFor(prefix, path)
  const cells = new FieldCells(parts, framework.createSignal)
  const describe = (): void => describeWidgets(page, idOf)
  let hasWidgets = true
  let errors: unknown

  const live = framework.createSignal()
  let isLive = page.roots.length > 0

  page.synced.on(() => {
    hasWidgets = page.fields.all.some(({ isWidget }) => isWidget)
    describe()
    if (isLive) return
    isLive = true
    live.trigger()
  })
  // The text of an error may be rendered only while there is one.
  publisher.subscribe((state) => {
    if (errors !== state.errors && hasWidgets && page.roots.length) void afterNextRender().then(describe)
    errors = state.errors
  })
  const hooks = framework.hooks(followGuests(page))
  made.set(parts, {
    page,
    framework,
    cells,
    values: new ShownValues(page, cells),
    hooks,
    idOf,
    isOnServer: framework.isOnServer(),
    isLive: () => (live.track(), isLive),
    firstChoices: new Map(),
  })
  return made.get(parts)!
}
