import { FormPayloadError } from '../error'
import { assertSafe, toKey, type Key, type Path, type Segment } from './parse-name'

/** A place that names lead to: a parent with `children`, or a field with `members` (controls or entries). */
export interface NameNode<Member> {
  key: Key
  parent: NameNode<Member> | undefined
  /** The first name that led here, for messages. */
  name: string
  children: Map<Key, NameNode<Member>> | undefined
  members: Member[] | undefined
  /** Some name had `[]` here. */
  list: boolean
  /** Some child has a word or a quoted key, so this cannot be an array. */
  keyed: boolean
  /** One past the highest position among the children. */
  length: number
}

/** Whether `member` belongs to a field already in the last `a[][x]` row, rather than starting a row. */
export type Joins<Member> = (field: NameNode<Member>, member: Member) => boolean

export function createNode<Member>(key: Key = '', parent?: NameNode<Member>, name = ''): NameNode<Member> {
  return {
    key,
    parent,
    name,
    children: undefined,
    members: undefined,
    list: false,
    keyed: !parent,
    length: 0,
  }
}

function conflict(value: string, parent: string): FormPayloadError {
  return new FormPayloadError(
    'path-conflict',
    `"${value}" holds a value, so "${parent}" cannot put one inside it. Rename one of them.`,
  )
}

function childOf<Member>(node: NameNode<Member>, segment: Key, name: string): NameNode<Member> {
  if (node.members) throw conflict(node.name, name)
  const key = toKey(segment)
  let child = (node.children ??= new Map<Key, NameNode<Member>>()).get(key)
  if (!child) {
    assertSafe(node.key, key, name)
    node.children.set(key, (child = createNode(key, node, name)))
  }
  if (typeof segment === 'string') node.keyed = true
  else if (segment >= node.length) node.length = segment + 1
  return child
}

/** The node that `segments` lead to, if it exists. A `[]` among them leads nowhere. */
export function findNode<Member>(
  node: NameNode<Member> | undefined,
  segments: readonly Segment[],
): NameNode<Member> | undefined {
  for (const segment of segments) node = segment === null ? undefined : node?.children?.get(toKey(segment))
  return node
}

/**
 * Follows `segments` from `node`, making what is missing. A `[]` opens a new row when its key repeats.
 * Without a `member`, the name is a fieldset's.
 */
export function reach<Member>(
  node: NameNode<Member>,
  segments: readonly Segment[],
  name: string,
  member?: Member,
  joins?: Joins<Member>,
): NameNode<Member> {
  for (let index = 0; index < segments.length; index++) {
    let segment = segments[index] as Segment
    if (segment === null) {
      node.list = true
      const last = index === segments.length - 1
      // The members of `a[]` are one field, unless `a` has rows already. A fieldset is always a row.
      if (last && joins && (!node.children || node.keyed)) break
      const row = node.children?.get(node.length - 1)
      const taken = findNode(row, segments.slice(index + 1))
      segment = !row || (taken && (last || !joins?.(taken, member!))) ? node.length : row.key
    }
    node = childOf(node, segment, name)
  }
  return node
}

/** Adds a control or an entry to the field that its name leads to, and returns that field. */
export function addMember<Member>(
  scope: NameNode<Member>,
  segments: readonly Segment[],
  name: string,
  member: Member,
  joins: Joins<Member>,
): NameNode<Member> {
  const field = reach(scope, segments, name, member, joins)
  if (field.children) throw conflict(name, ([...field.children.values()][0] ?? field).name)
  if (field.members) field.members.push(member)
  else field.members = [member]
  return field
}

export function pathOf(node: NameNode<unknown>): Path {
  const path: Key[] = []
  for (; node.parent; node = node.parent) path.push(node.key)
  return path.reverse()
}

/** Whether a name leads into a field's value, or to a parent of other fields. */
export function clashes(node: NameNode<unknown> | undefined, segments: readonly Segment[]): boolean {
  for (const segment of segments) {
    if (node?.members) return segment !== null || segment !== segments.at(-1)
    node = node?.children?.get(segment === null ? node.length - 1 : toKey(segment))
  }
  return !!node?.children && segments.at(-1) !== null
}
