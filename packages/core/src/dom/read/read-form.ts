import type { Payload } from '../../paths/access'
import { pathOf, type NameNode } from '../../paths/name-tree'
import { formatPath } from '../../paths/path'
import { applyEmpty, assemble, MAX_ENTRIES } from '../../shapes/assemble'
import { declaredShapes, type Shapes } from '../../shapes/shape'
import type { Control, Field } from '../scan/control'
import { readFieldValue } from './field-value'
import { layoutOf } from '../scan/layout-cache'
import type { ReadOptions } from '../options'
import type { Reading } from './reading'
import { rootsOf, submitterOf, type FormSource } from '../scan/source'

/** Applies `empty` and `map`, the options that shape a value after it is read. */
export function finishValue(value: unknown, field: Field, options: ReadOptions): unknown {
  value = applyEmpty(value, options.empty)
  if (value === undefined || !options.map) return value
  const controls = field.members.map((control) => control.element)
  return options.map(value, { path: formatPath(pathOf(field), options), controls })
}

export function readNode(node: NameNode<Control>, shapes: Shapes, options: ReadOptions): unknown {
  const reading: Reading = { options }
  return assemble(node, shapes, {
    options,
    room: MAX_ENTRIES,
    read: (field, said) =>
      finishValue(readFieldValue(field as Field, said, reading), field as Field, options),
  })
}

export function withSubmitter(source: FormSource, options: ReadOptions): ReadOptions {
  const submitter = options.submitter === undefined && submitterOf(source)
  return submitter ? { ...options, submitter } : options
}

/** Reads the named controls of a form, an element, a list of them or an event into a typed, nested object. */
export function readForm<T = Payload>(source: FormSource, options: ReadOptions = {}): T {
  const roots = rootsOf(source)
  options = withSubmitter(source, options)
  return (readNode(layoutOf(roots, options).tree, declaredShapes(options), options) ?? {}) as T
}
