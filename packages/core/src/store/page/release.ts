import { builtin, formOf } from '../../dom/builtin'
import type { Root } from '../../dom/scan/source'
import { getIn } from '../../paths/access'
import { equal } from '../../values/equal'
import type { Context } from '../context'
import { givenAt } from '../lookup'
import { keepsRemoved } from '../ownership'
import { put } from '../put'
import { noteLeftover } from './leftovers'

/** Lets go of the page, but not of the state, which a submit in flight may still need. */
export function release(context: Context): void {
  context.slots.forEach(noteLeftover)
  for (const { path, key, value, fallback, field } of context.slots) {
    if (!path || equal(value, givenAt(context.baseline, path))) continue
    context.kept.set(key, {
      path,
      fallback,
      detached: { value, element: new WeakRef(field.members[0].element) },
    })
  }
  Object.assign(context, { slots: [], byKey: new Map(), byElement: new WeakMap(), given: [] })
}

/** Controls that went with the last root, and are not in the new one, have left the page after all. */
export function forgetDetached(context: Context, root: Root): void {
  context.kept.forEach(({ path, detached }, key) => {
    const element = detached?.element.deref()
    const isBack = element && (formOf(element) === root || builtin(root, 'contains')(element))
    if (
      !detached ||
      isBack ||
      keepsRemoved(context, path) ||
      !equal(context.payload.peek(path), detached.value)
    )
      return
    put(context, path, getIn(context.refill, path))
    context.kept.delete(key)
  })
}
