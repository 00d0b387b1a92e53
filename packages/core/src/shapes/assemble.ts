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
  /** Ends the message for too many gaps. */
  mend?: string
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
  const container = shapes.length && shapes.find((shape) => shape.container)?.container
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
  const isArray = isArrayNode(node, shapes, options)
  // Positions far apart stay in an object until they are known to fit.
  const sparse = node.length > node.children.size + 16
  const values = sparse ? createSparse() : ((isArray ? [] : {}) as Container)
  let count = 0
  let last = node
  for (const child of node.children.values()) {
    const value = assemble(child, shapesAt(shapes, child.key), assembly)
    if (value === undefined) continue
    values[child.key] = value
    if (!count++ || (isArray && child.key > last.key)) last = child
  }
  if (!count) return undefined
  if (!isArray) return values

  const length = (last.key as number) + 1
  if (options.indexes === 'compact') {
    return Object.keys(values)
      .sort((a, b) => +a - +b)
      .map((position) => values[position])
  }
  if ((assembly.room -= length - count) < 0) {
    throw new FormPayloadError(
      'limit',
      `"${last.name}" leaves too many gaps. Number from 0, or set indexes: 'compact'.${assembly.mend ?? ''}`,
    )
  }
  return length === count && Array.isArray(values)
    ? values
    : Array.from({ length }, (_, position) => values[position])
}
