import { FormPayloadError } from '../error'
import { createSparse, MAX_GAPS, type Container } from '../paths/access'
import type { NameNode } from '../paths/name-tree'
import { isLeaf } from '../values/identity'
import { isBlank } from '../values/kinds'
import { shapesAt, type Shapes, type TypeOptions } from './shape'

export interface PayloadOptions extends TypeOptions {
  /** `'compact'` closes the gaps in arrays; `'keys'` never makes an array from numbers. */
  indexes?: 'keep' | 'compact' | 'keys'
  /** `true` trims typed text; `'collapse'` also joins runs of spaces. Default `false`. */
  trim?: boolean | 'collapse'
  /** `'null'` turns `''` into `null`; `'omit'` drops what holds `''`, `null` or `[]`. Default `'keep'`. */
  empty?: 'keep' | 'null' | 'omit'
}

export interface Assembly<Member> {
  options: PayloadOptions
  /** How many more gaps the arrays may have in all. */
  room: number
  /** A field's value; `undefined` leaves it out. */
  read(field: NameNode<Member>, shapes: Shapes): unknown
}

export const MAX_ENTRIES = 100_000

export function trimText(text: string, trim: PayloadOptions['trim']): string {
  return trim === 'collapse' ? text.trim().replace(/[^\S\n]+/g, ' ') : trim ? text.trim() : text
}

export function applyEmpty(value: unknown, empty: PayloadOptions['empty']): unknown {
  if (!empty || empty === 'keep' || isLeaf(value)) return value
  if (empty === 'null') {
    const blankToNull = (item: unknown): unknown => (item === '' ? null : item)
    return Array.isArray(value) ? value.map(blankToNull) : blankToNull(value)
  }
  const kept = Array.isArray(value) ? value.filter((item) => item !== '' && item !== null) : value
  return isBlank(kept) ? undefined : kept
}

export function isArrayNode(node: NameNode<unknown>, shapes: Shapes, { indexes }: PayloadOptions): boolean {
  if (node.keyed || (indexes === 'keys' && !node.list)) return false
  const container = shapes.find((shape) => shape.container)?.container
  if (container) return container === 'array'
  return indexes === 'compact' || node.length - (node.children?.size ?? 0) <= MAX_GAPS
}

/** The value of a node and all below it, or `undefined` when nothing there counts. */
export function assemble<Member>(
  node: NameNode<Member>,
  shapes: Shapes,
  assembly: Assembly<Member>,
): unknown {
  if (!node.children) return node.members && assembly.read(node, shapes)
  const { options } = assembly
  const sparse = node.length > node.children.size + 16
  let values: Container | undefined
  for (const child of node.children.values()) {
    const value = assemble(child, shapesAt(shapes, child.key), assembly)
    if (value !== undefined) (values ??= sparse ? createSparse() : {})[child.key] = value
  }
  if (!values || !isArrayNode(node, shapes, options)) return values

  const positions = Object.keys(values).map(Number)
  positions.sort((a, b) => a - b)
  if (options.indexes === 'compact') return positions.map((position) => values[position])
  const length = (positions.at(-1) ?? 0) + 1
  if ((assembly.room -= length - positions.length) < 0) {
    throw new FormPayloadError(
      'limit',
      `"${node.children.get(length - 1)?.name}" leaves too many gaps. Number from 0, or set indexes: 'compact'.`,
    )
  }
  return Array.from({ length }, (_, position) => values[position])
}
