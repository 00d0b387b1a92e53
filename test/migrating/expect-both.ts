import { expect } from 'vitest'

/** Holds both libraries to a stated result, so that they cannot agree on a wrong or empty one. */
export function expectBoth(theirs: unknown, ours: unknown, expected: unknown) {
  expect({ theirs, ours }).toEqual({ theirs: expected, ours: expected })
}
