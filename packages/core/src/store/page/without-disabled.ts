import { readFieldValue } from '../../dom/read/field-value'
import type { Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { LiveTree } from '../model/live-tree'
import { prune } from '../model/prune'
import type { Page } from './page'

/** The payload by the browser's rule, for `disabled: false`. */
export function withoutDisabled({ model, fields, io }: Page): Container {
  const tree = new LiveTree(model.payload.read() as Container)
  const reading = { options: { ...io, disabled: false }, unreadable: () => null }
  const omitted: Path[] = []
  for (const { path, node, shapes } of fields.all) {
    if (!path || !node.members.some((control) => control.disabled)) continue
    const value = readFieldValue(node, shapes, reading)
    if (value === undefined) omitted.push(path)
    else tree.set(path, value)
  }
  prune(tree, omitted)
  return tree.read() as Container
}
