import { equal } from '../../values/equal'
import { isFile, toList } from '../../values/kinds'
import { windowOf } from '../builtin'
import type { Writer } from '../write/plan'
import type { Reader } from '../read/reading'

export const readFile: Reader = ({ element, multiple }) =>
  multiple ? Array.from(element.files ?? []) : (element.files?.[0] ?? null)

export const writeFile: Writer = ({ element, multiple }, value, _type, plan, refuse) => {
  const files = toList(value)
  if (equal(files, Array.from(element.files ?? []))) return
  // jsdom has no DataTransfer.
  const Transfer = windowOf(element).DataTransfer as typeof DataTransfer | undefined
  if (!files.every(isFile) || (files.length > 1 && !multiple) || (files.length && !Transfer)) {
    refuse()
    return
  }
  plan.steps.push(() => {
    if (files.length && Transfer) {
      const transfer = new Transfer()
      for (const file of files) transfer.items.add(file)
      element.files = transfer.files
    } else element.value = ''
    plan.changed.add(element)
  })
}
