import { FormPayloadError } from '../error'
import { MAX_ENTRIES } from '../shapes/assemble'

export interface LimitOptions {
  /** How deeply names, or JSON, may nest. Default 32. */
  maxDepth?: number
  /** How many entries, or JSON values, there may be. The gaps in arrays count. Default 100,000. */
  maxEntries?: number
  /** How many more places arrays may skip than there are entries, in all. Default 500. */
  maxGaps?: number
}

const MAX_NAME_LENGTH = 2048

/** What one input has left to spend. Going over throws: nothing is ever cut short. */
export interface Budget {
  room: number
  spend(count: number): void
  /** Counts one object or array. A deep name makes many, and each costs far more than its text. */
  nest(): void
  assertDepth(depth: number, name: string): void
}

/** A stranger's text, short enough for a message. */
export function excerpt(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text
}

export function assertNameLength(name: string): void {
  if (name.length <= MAX_NAME_LENGTH) return
  throw new FormPayloadError(
    'limit',
    `"${excerpt(name)}" is over ${MAX_NAME_LENGTH} characters. Use a shorter name.`,
  )
}

export function createBudget({ maxDepth = 32, maxEntries = MAX_ENTRIES }: LimitOptions): Budget {
  let containers = 0
  const budget: Budget = {
    room: maxEntries,
    spend(count) {
      if ((budget.room -= count) >= 0) return
      throw new FormPayloadError(
        'limit',
        `There are more than ${maxEntries} entries. Send fewer, or raise maxEntries.`,
      )
    },
    nest() {
      if (++containers <= 2 * maxEntries) return
      throw new FormPayloadError(
        'limit',
        `The names make more than ${2 * maxEntries} objects and arrays. Flatten them, or raise maxEntries.`,
      )
    },
    assertDepth(depth, name) {
      if (depth <= maxDepth) return
      throw new FormPayloadError(
        'limit',
        `"${excerpt(name)}" nests over ${maxDepth} deep. Flatten it, or raise maxDepth.`,
      )
    },
  }
  return budget
}

/** Holds JSON text to the limits before it is parsed, since parsing is what takes the memory. */
export function measureJson(text: string, name: string, budget: Budget): void {
  let depth = 0
  for (let at = 0; at < text.length; at++) {
    const character = text[at]
    if (character === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++
    } else if (character === '[' || character === '{') {
      budget.assertDepth(++depth, name)
      budget.spend(1)
    } else if (character === ']' || character === '}') depth--
    else if (character === ',') budget.spend(1)
  }
}
