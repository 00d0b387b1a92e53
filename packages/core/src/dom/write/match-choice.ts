import { getOwn, isObject } from '../../paths/access'
import { deepEqual } from '../../values/equal'
import { fingerprint } from '../../values/fingerprint'
import { formatText } from '../../values/format-text'
import { groupBy } from '../../values/group-by'
import { originalOf } from '../../values/identity'
import { isDate } from '../../values/kinds'
import {
  normalizeLineBreaks,
  parseBoolean,
  parseText,
  STRING,
  type ValueType,
} from '../../values/value-types'
import { carriedBy } from '../associations'
import type { WriteOptions } from '../options'

/** An option, a radio or a checkbox. */
export interface Choice {
  element: HTMLInputElement | HTMLOptionElement
  type: ValueType | undefined
  disabled: boolean
}

/** One way to match: a choice and a value go together when their keys are the same, and not `undefined`. */
type Way = [
  ofChoice: (choice: Choice) => unknown,
  ofValue: (value: unknown) => unknown,
  confirm?: typeof deepEqual,
]

function waysToMatch(type: ValueType | undefined, name: string, by: WriteOptions['by']): Way[] {
  const carried = (choice: Choice): unknown => carriedBy(choice.element)
  const text = (choice: Choice): string => normalizeLineBreaks(choice.element.value)
  const plain = (value: unknown): string | undefined => formatText(value, undefined, name)
  const keyOf = (value: unknown): unknown => {
    const key =
      !by || !isObject(value)
        ? value
        : typeof by === 'string'
          ? (getOwn(value, by) ?? value[by])
          : by(value as never)
    return key === null ? undefined : (plain(key) ?? key)
  }
  const spell = (value: unknown): string | undefined =>
    value === undefined ? undefined : formatText(value, type, name)

  return [
    [(choice) => originalOf(carried(choice)), originalOf],
    by
      ? [(choice) => keyOf(carried(choice)), keyOf]
      : [(choice) => fingerprint(carried(choice)), fingerprint, deepEqual],
    [text, (value) => (by && isObject(value) && !isDate(value) ? keyOf(value) : plain(value))],
    // `01` is the number 1, and `yes` is true.
    [
      (choice) =>
        carried(choice) === undefined ? spell(parseText(text(choice), choice.type ?? STRING)) : undefined,
      (value) => spell(typeof value === 'string' && type ? (parseText(value, type) ?? value) : value),
    ],
    [(choice) => parseBoolean(text(choice)), (value) => (typeof value === 'boolean' ? value : undefined)],
  ]
}

/** Gives a function that finds the choice for a value. No choice is found twice; twins are tried `from` on. */
export function choiceFinder<Item extends Choice>(
  choices: Item[],
  name: string,
  { by }: WriteOptions,
): (value: unknown, from?: number) => Item | undefined {
  const ways = waysToMatch(choices[0]?.type, name, by)
  const indexes: Map<unknown, number[]>[] = []
  const taken = new Set<number>()
  let last = -1

  return (value, from = 0) => {
    for (const [way, [ofChoice, ofValue, confirm]] of ways.entries()) {
      const positions = (indexes[way] ??= groupBy(choices.keys(), (position) => ofChoice(choices[position]!)))
      const free = (positions.size ? (positions.get(ofValue(value)) ?? []) : []).filter(
        (position) =>
          !taken.has(position) &&
          (!confirm || confirm(carriedBy((choices[position] as Item).element), value)),
      )
      // Among twins, prefer one that would be submitted, and in the order given.
      const enabled = free.filter((position) => !choices[position]?.disabled)
      const found = enabled.find((position) => position > last && position >= from) ?? enabled[0] ?? free[0]
      if (found === undefined) continue
      taken.add((last = found))
      return choices[found]
    }
    return undefined
  }
}
