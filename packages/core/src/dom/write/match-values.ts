import { isObject, setIn } from '../../paths/access'
import { pathOf, type NameNode } from '../../paths/name-tree'
import { assertSafe, toKey, type Key, type Path } from '../../paths/parse-name'
import { parsePath } from '../../paths/path'
import type { Shapes } from '../../shapes/shape'
import { isLeaf } from '../../values/identity'
import { isDate, isFile, isPlain } from '../../values/kinds'
import type { Control, Field } from '../scan/control'
import { readFieldValue } from '../read/field-value'
import type { Plan } from './plan'

type Node = NameNode<Control>

/** Pairs the given values with fields, and lists the paths that have none. */
export function matchValues(
  tree: Node,
  values: object,
  shapesOf: (field: Field) => Shapes,
  plan: Plan,
): [Map<Field, unknown>, Path[]] {
  const { options } = plan
  const wanted = new Map<Field, unknown>()
  const missed: Path[] = []

  function miss(path: Path, value: unknown, above: unknown[] = []): void {
    const keys = isPlain(value) && !isLeaf(value) && !above.includes(value) ? Object.keys(value) : []
    if (!keys.length || (Array.isArray(value) && !value.some(isPlain))) {
      if (value !== undefined) missed.push(path)
    } else for (const key of keys) miss([...path, key], Reflect.get(value as object, key), [...above, value])
  }

  function empty(node: Node): void {
    if (node.members?.some((control) => !control.disabled || options.disabled))
      wanted.set(node as Field, null)
    node.children?.forEach(empty)
  }

  function follow(node: Node, path: Path, value: unknown): void {
    const [key, ...rest] = path
    const child = key === undefined ? undefined : node.children?.get(key)
    if (key === undefined) place(node, value)
    else if (child) follow(child, rest, value)
    else {
      // A flat key such as `tags[1]` changes part of one field's value.
      const field = node as Field
      const current = node.members && (wanted.get(field) ?? readFieldValue(field, shapesOf(field), plan))
      if (isPlain(current) && !isLeaf(current)) wanted.set(field, setIn(current, path, value))
      else miss([...pathOf(node), ...path], value)
    }
  }

  function place(node: Node, value: unknown): void {
    const { children } = node
    if (node.members) wanted.set(node as Field, value)
    else if (value === null) empty(node)
    else if (!isObject(value) || isDate(value) || isFile(value)) missed.push(pathOf(node))
    else {
      const positions = Array.isArray(value)
        ? [...(children?.keys() ?? [])].filter((key) => typeof key === 'number')
        : []
      const compact = options.indexes === 'compact' && positions.length > 0 && positions.sort((a, b) => a - b)
      for (const name of Object.keys(value)) {
        const item = value[name]
        if (item === undefined) continue
        const key: Key = compact ? (compact[+name] ?? node.length + +name - compact.length) : toKey(name)
        assertSafe(node.key, key, name)
        const child = children?.get(key)
        if (child) place(child, item)
        else follow(node, name && typeof key === 'string' ? pathIn(name) : [key], item)
      }
      positions.forEach((position, index) => {
        if ((compact ? index : position) >= (value.length as number)) empty(children?.get(position) as Node)
      })
    }
  }

  function pathIn(name: string): Path {
    return /\[\]./.test(name) ? [name] : parsePath(name, { nested: options.nested })
  }

  place(tree, values)
  return [wanted, missed]
}
