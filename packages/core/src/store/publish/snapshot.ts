import type { Payload } from '../../paths/access'
import type { FormState } from '../types'

/** The part of the state that is known without being asked for. */
export type Facts = Omit<FormState, 'payload' | 'valid'>

const LAZY = Symbol()

interface Lazy {
  [LAZY]: { payload(): Payload; valid(): boolean }
}

// Shared getters keep all snapshots one shape, which engines build several times faster.
const [payload, valid] = (['payload', 'valid'] as const).map((key) => ({
  enumerable: true,
  get(this: Lazy) {
    return this[LAZY][key]()
  },
}))

/** Makes `facts` a state whose `payload` and `valid` are worked out only if they are read. */
export function toSnapshot(facts: Facts, lazy: Lazy[typeof LAZY]): FormState {
  Object.defineProperty(facts, LAZY, { value: lazy, configurable: true, writable: true })
  Object.defineProperty(facts, 'payload', payload!)
  return Object.defineProperty(facts, 'valid', valid!) as FormState
}
