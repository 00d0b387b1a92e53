import { deepEqual } from '../../values/equal'
import { formatText } from '../../values/format-text'

type VueBox = HTMLInputElement & { _modelValue?: unknown; _value?: unknown }

/**
 * Vue's `v-model` builds a checkbox array from the one it saw at the last render, so of several changes
 * in one tick only the last would stay. This hands each box the array as the earlier ones left it.
 */
export function carryVueModel(box: VueBox, models: Map<unknown, unknown[]>): void {
  const rendered = box._modelValue
  if (!Array.isArray(rendered)) return
  const current = models.get(rendered) ?? (rendered as unknown[])
  const own = box._value ?? box.value
  const others = current.filter(
    (item) =>
      !deepEqual(item, own) &&
      (typeof item === 'object' || formatText(item, undefined, box.name) !== box.value),
  )
  box._modelValue = current
  models.set(rendered, box.checked ? [...others, own] : others)
}
