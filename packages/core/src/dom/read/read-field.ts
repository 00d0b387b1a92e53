import { getIn } from '../../paths/access'
import { findNode, pathOf, type NameNode } from '../../paths/name-tree'
import { parsePath } from '../../paths/path'
import { declaredShapes, shapesAt } from '../../shapes/shape'
import { formOf } from '../builtin'
import type { Control } from '../scan/control'
import { layoutOf } from '../scan/layout-cache'
import type { ReadOptions } from '../options'
import { readForm, readNode, withSubmitter } from './read-form'
import { rootsOf, type FormSource, type Root } from '../scan/source'

function read(node: NameNode<Control> | undefined, options: ReadOptions): unknown {
  return node && readNode(node, pathOf(node).reduce(shapesAt, declaredShapes(options)), options)
}

function readByName(source: FormSource, name: string, options: ReadOptions): unknown {
  const { tree } = layoutOf(rootsOf(source), options)
  const path = parsePath(name, options)
  // The path may go on into a field's value, as `tags[1]` does.
  const depth = path.findIndex((_, index) => findNode(tree, path.slice(0, index))?.members)
  if (depth < 0) return read(findNode(tree, path), options)
  return getIn(read(findNode(tree, path.slice(0, depth)), options), path.slice(depth))
}

/** A control with no form shares its field with others like it, never with the forms on the page. */
function withoutForms(control: Element, options: ReadOptions): ReadOptions {
  return {
    ...options,
    nameOf: (other) => (formOf(other) && !control.contains(other) ? null : options.nameOf?.(other)),
  }
}

function readByControl(control: Element, options: ReadOptions): unknown {
  const fieldset = control.localName === 'fieldset'
  if (fieldset && (!control.getAttribute('name') || options.nested === false))
    return readForm(control, options)
  if ((control as HTMLButtonElement).type === 'submit') options = { submitter: control, ...options }
  if (
    !fieldset &&
    !control.getAttribute('name') &&
    options.nameOf?.(control as HTMLInputElement) === undefined
  ) {
    // Without a name it shares its field with nothing.
    const alone = {
      ...options,
      types: undefined,
      nameOf: (other: Element) => (other === control ? 'value' : null),
    }
    return read(layoutOf([control], alone).fields[0], alone)
  }
  const form = formOf(control)
  const root = form ?? (control.getRootNode() as Root)
  if (!form) options = withoutForms(control, options)
  if (fieldset && root === control) return readForm(control, options)
  const { fields, scopes } = layoutOf([root], options)
  const owns = (field: NameNode<Control>): unknown =>
    field.members?.some(({ element }) => element === control)
  const scope = fieldset ? scopes.get(control) : undefined
  return read(scope && !scope.ignored ? scope.node() : fields.find(owns), options)
}

/** Reads the whole field that a control, or a fieldset, belongs to. */
export function readField(control: Element, options?: ReadOptions): unknown
/** Reads one field by its name, or gives `undefined` when there is no such field. */
export function readField(root: FormSource, name: string, options?: ReadOptions): unknown
export function readField(
  source: FormSource,
  name?: string | ReadOptions,
  options: ReadOptions = {},
): unknown {
  if (typeof name === 'string') return readByName(source, name, withSubmitter(source, options))
  return readByControl(rootsOf(source)[0] as Element, name ?? {})
}
