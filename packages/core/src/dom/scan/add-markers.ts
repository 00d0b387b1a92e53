import { addMember } from '../../paths/name-tree'
import { parsePath } from '../../paths/path'
import { isDisowned } from '../builtin'
import type { ReadOptions } from '../options'
import { findAll, MARKER, markerAround } from '../widgets/marker'
import type { Control, Field } from './control'
import type { Layout } from './scan'
import type { Root } from './source'

/** Adds the fields that marked elements stand for. Only a store has their values, so only its scans do this. */
export function addMarkers(
  layout: Layout,
  roots: Root[],
  options: ReadOptions,
  skips?: (marker: Element) => boolean,
): Layout {
  for (const element of new Set(roots.flatMap((root) => findAll(root, `[${MARKER}]`)))) {
    const name = element.getAttribute(MARKER)
    const ignored = element.parentElement?.closest('[data-payload-ignore]')
    const isIgnored = ignored && !roots.some((root) => ignored.contains(root) && root !== element)
    if (!name || markerAround(element) !== element || isDisowned(element) || isIgnored || skips?.(element))
      continue
    const control: Control = {
      element: element as HTMLInputElement,
      name,
      kind: 'marker',
      type: 'marker',
      native: undefined,
      multiple: false,
      disabled: !!element.closest('fieldset:disabled'),
      dataType: null,
      adapter: undefined,
    }
    const field = addMember(layout.tree, parsePath(name, options), name, control, () => false) as Field
    if (field.members.length === 1) layout.fields.push(field)
    // A kit may keep a hidden input of that name beside its widget.
    else if (field.members[0].kind !== 'marker') field.members = [control]
  }
  return layout
}
