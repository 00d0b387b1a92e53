import { builtin, formOf } from '../../../dom/builtin'
import type { Root } from '../../../dom/scan/source'
import { getIn } from '../../../paths/access'
import { equal } from '../../../values/equal'
import { givenAt } from '../../../paths/lookup'
import { controlsOf } from '../fields/fields'
import type { PageField } from '../fields/page-field'
import type { Page } from '../page'

// What controls showed when their store let go of them. The next store must not take that for typing from
// before hydration, or one record would leak into another.
const stateAtDetach = new WeakMap<Element, string>()

/** A control's state, whatever types a store would read it with. */
function stateOf(element: HTMLInputElement): string {
  const { options } = element as Partial<Pick<HTMLSelectElement, 'options'>>
  const selected = element.localName === 'select' ? [...options!].map((option) => option.selected) : []
  return [typeof element.value === 'string' && element.value, element.checked, ...selected].join()
}

/** Whether a field is still as a store left it. */
export function isAsDetached({ controls }: PageField): boolean {
  return controls.every(
    ({ element }) => stateAtDetach.has(element) && stateAtDetach.get(element) === stateOf(element),
  )
}

/** Lets go of the controls, but not of their values, which a submit in flight may still need. */
export function detachFields({ fields, model }: Page): void {
  for (const { element } of controlsOf(fields.all)) stateAtDetach.set(element, stateOf(element))
  for (const field of fields.all) {
    const { path, value, controls } = field
    if (path && !equal(value, givenAt(model.baseline.values, path)))
      fields.keep(field, { value, element: new WeakRef(controls[0].element) })
  }
  fields.release()
}

/** Controls that went with the last root, and are not in the new one, have left the page after all. */
export function forgetDetached(page: Page, root: Root): void {
  const { payload, baseline } = page.model
  for (const [key, { path, detached }] of page.fields.kept) {
    if (!detached || page.keepsRemoved(path) || !equal(payload.peek(path), detached.value)) continue
    const element = detached.element.deref()
    if (element && (formOf(element) === root || builtin(root, 'contains')(element))) continue
    payload.set(path, getIn(baseline.refill, path))
    page.fields.unkeep(key)
  }
}
