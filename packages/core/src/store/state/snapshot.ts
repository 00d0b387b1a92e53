import type { Payload } from '../../paths/access'
import type { FormState } from '../types'

/** The part of the state that validation and submit keep. It is the same object until it differs. */
export type Status = Omit<FormState, 'payload' | 'touched' | 'dirty' | 'changed' | 'valid'>

export const IDLE: Status = {
  errors: {},
  issues: [],
  validating: false,
  submitting: false,
  succeeded: false,
  submitCount: 0,
  submitError: undefined,
}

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

/** A state whose `payload` and `valid` are worked out only if they are read. */
export function createSnapshot(
  lazy: Lazy[typeof LAZY],
  { errors, issues, validating, submitting, succeeded, submitCount, submitError }: Status,
  touched: FormState['touched'],
  changed: readonly string[],
): FormState {
  const dirty = changed.length > 0
  const state = {
    errors,
    issues,
    touched,
    dirty,
    changed,
    validating,
    submitting,
    succeeded,
    submitCount,
    submitError,
  }
  Object.defineProperty(state, LAZY, { value: lazy, configurable: true, writable: true })
  Object.defineProperty(state, 'payload', payload!)
  return Object.defineProperty(state, 'valid', valid!) as FormState
}
