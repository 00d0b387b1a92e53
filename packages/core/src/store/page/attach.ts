import { builtin, formOf, isForm, windowOf } from '../../dom/builtin'
import { rootsOf, type Root } from '../../dom/source'
import { getIn } from '../../paths/access'
import { equal } from '../../values/equal'
import { afterRender, command } from '../commands/change'
import { batch, put, type Context } from '../context'
import { followDefinitions } from './follow-definitions'
import { followEdits } from './follow-edits'
import { followFocus } from './follow-focus'
import { followWidgets } from './follow-widgets'
import { noteLeftover } from './leftovers'
import { createListeners } from './listeners'
import { observe, reachOf } from './observe'
import { keepsRemoved } from '../ownership'
import { reoffer } from './reoffer'
import { planShow } from './show'
import { givenAt, type Slot } from '../slot'
import { sync } from './sync'

export function refresh(context: Context): void {
  command(context, () => {
    if (context.roots.length) sync(context)
  })
}

/** Follows the store's roots, until the returned function is called. */
function follow(context: Context): () => void {
  const listeners = createListeners()
  const listenForEdits = followEdits(context, listeners)
  const focus = followFocus(context, listeners)
  const watchWidgets = followWidgets(context)
  const definitions = followDefinitions(context, () => refresh(context))
  const observation = observe(context, (records) => {
    focus.restore(records)
    if (records.some((record) => record.attributeName === 'id')) extend()
  })
  const onPageShow = (): void => refresh(context)

  function extend(): void {
    observation.extend()
    for (const root of context.roots) {
      // A root inside a form hears nothing of that form's reset.
      const outer = !isForm(root) && 'localName' in root && formOf(root)
      for (const node of [...reachOf(context, root), ...(outer ? [outer] : [])]) {
        listenForEdits(node)
        focus.listen(node)
      }
      const view = windowOf(root)
      if ('addEventListener' in view) listeners.on(view, 'pageshow', onPageShow)
    }
  }

  extend()
  context.hooks.scanned = () => {
    watchWidgets(context.slots)
    definitions.look()
  }
  return () => {
    observation.stop()
    listeners.stop()
    definitions.stop()
    watchWidgets([])
    context.hooks.scanned = undefined
  }
}

/** Lets go of the page, but not of the state, which a submit in flight may still need. */
function release(context: Context): void {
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
function forgetDetached(context: Context, root: Root): void {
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

/** Svelte applies `<select bind:value>` a microtask after the form's action, and fires nothing. */
function settleSelects(context: Context): void {
  const wanted = new Map<Slot, unknown>()
  for (const slot of context.broken ? [] : context.slots) {
    if (slot.field.members[0].kind === 'select') reoffer(context, slot, wanted)
  }
  planShow(context, wanted)()
  context.dirtied.push([])
}

/** Gives a store's `attach`. `onRoot` adds to what is done for each root, and returns how to undo it. */
export function createAttach(
  context: Context,
  onRoot?: (root: Root) => () => void,
): (root: Root) => () => void {
  let unfollow: (() => void) | undefined

  function setRoots(roots: Root[]): void {
    if (roots.length) context.flush()
    unfollow?.()
    context.roots = roots
    unfollow = roots.length ? follow(context) : undefined
  }

  return (source) => {
    const [root] = rootsOf([source]) as [Root]
    const undo = onRoot?.(root)
    let attached = true

    function detach(): void {
      if (!attached) return
      attached = false
      context.hooks.takeLeaving?.(true)
      batch(context, () => {
        const index = context.roots.indexOf(root)
        setRoots(context.roots.filter((_, other) => other !== index))
        if (context.roots.length) sync(context)
        else release(context)
        undo?.()
      })
    }

    try {
      batch(context, () => {
        if (!context.roots.length) forgetDetached(context, root)
        setRoots([...context.roots, root])
        sync(context, { attaching: true })
      })
    } catch (error) {
      // The caller gets nothing to detach with.
      detach()
      throw error
    }
    void afterRender().then(() => {
      if (context.roots.length) command(context, () => settleSelects(context))
    })
    return detach
  }
}
