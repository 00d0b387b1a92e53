import { FormPayloadError } from '../../error'
import { isObject } from '../../paths/access'
import { pathOf } from '../../paths/name-tree'
import { formatPath } from '../../paths/path'
import { declaredShapes, shapesAt, type Shapes } from '../../shapes/shape'
import { announce } from './announce'
import type { Field } from '../scan/control'
import { layoutOf } from '../scan/layout-cache'
import { matchValues } from './match-values'
import type { WriteOptions } from '../options'
import { createPlan, runPlan, type Plan } from './plan'
import { planField } from './plan-field'
import { rootsOf, type FormSource } from '../scan/source'

/** What `writeForm` could not place. */
export interface WriteResult {
  /** The paths that found no control, no option, or a control that refused the value. */
  unmatched: string[]
}

function finish(plan: Plan): void {
  runPlan(plan)
  if (plan.options.events !== false) announce(plan.changed)
}

function prepare(options: WriteOptions): [Plan, (field: Field) => Shapes] {
  const shapes = declaredShapes(options)
  const shapesOf = (field: Field): Shapes => (shapes.length ? pathOf(field).reduce(shapesAt, shapes) : shapes)
  return [createPlan({ ...options, submitter: null }), shapesOf]
}

/**
 * Writes values into the controls that their paths name. `undefined` leaves a field alone, and `null`
 * empties it. Controls that changed get `input` and `change`, once all are set.
 */
export function writeForm(root: FormSource, values: object, options: WriteOptions = {}): WriteResult {
  const roots = rootsOf(root)
  if (!isObject(values) || Symbol.iterator in values) {
    throw new FormPayloadError(
      'bad-value',
      'writeForm needs an object of values. For entries, use parseEntries first.',
    )
  }
  const [plan, shapesOf] = prepare(options)
  const [wanted, missed] = matchValues(layoutOf(roots, plan.options).tree, values, shapesOf, plan)
  wanted.forEach((value, field) => {
    planField(field, value, shapesOf(field), plan)
  })
  finish(plan)
  return { unmatched: [...[...plan.refused].map(pathOf), ...missed].map((path) => formatPath(path, options)) }
}

/** Sets every field to its empty value. Hidden inputs and disabled controls stay as they are. */
export function clearForm(root: FormSource, options: WriteOptions = {}): void {
  const [plan, shapesOf] = prepare(options)
  for (const field of layoutOf(rootsOf(root), plan.options).fields) {
    const members = field.members.filter(
      ({ type, disabled }) => type !== 'hidden' && (!disabled || options.disabled),
    )
    if (members.length) planField({ ...field, members } as Field, null, shapesOf(field), plan)
    // Half-typed text in a number or date control reads as empty already.
    for (const { element } of members) {
      if ((element.validity as ValidityState | undefined)?.badInput)
        plan.steps.push(() => (element.value = ''))
    }
  }
  finish(plan)
}
