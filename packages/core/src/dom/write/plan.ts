import type { ValueType } from '../../values/value-types'
import type { Control, Field } from '../scan/control'
import type { WriteOptions } from '../options'
import type { Reading } from '../read/reading'

/** A write, worked out in full before any control changes, so that one that fails changes nothing. */
export interface Plan extends Reading {
  options: WriteOptions
  steps: (() => void)[]
  /** Filled by the steps: the controls that they changed. */
  changed: Set<Element>
  /** The fields that had no place for their value, or for part of it. The steps may add more. */
  refused: Set<Field>
}

/** Plans to put `value` in a control. Calls `refuse`, now or in its step, if the control cannot hold it. */
export type Writer = (
  control: Control,
  value: unknown,
  type: ValueType | undefined,
  plan: Plan,
  refuse: () => void,
) => void

export function createPlan(options: WriteOptions): Plan {
  // What a control holds now is no reason to fail a write, even under `strict`.
  return { options, steps: [], changed: new Set(), refused: new Set(), unreadable: (text) => text }
}

export function runPlan(plan: Plan): void {
  for (const step of plan.steps.splice(0)) step()
}

/** Sets a property past React's tracker on the element, which would hide the change from React. */
export function assign(element: Element, property: 'value' | 'checked', value: unknown): void {
  if ('_valueTracker' in element)
    Reflect.set(Object.getPrototypeOf(element) as object, property, value, element)
  else (element as unknown as Record<string, unknown>)[property] = value
}
