import { rootsOf, type Root } from '../../dom/scan/source'
import { afterRender, batch, command } from '../batch'
import type { Context } from '../context'
import type { Slot } from '../slot'
import { follow } from './follow'
import { forgetDetached, release } from './release'
import { reoffer } from './reoffer'
import { planShow } from './show'
import { sync } from './sync'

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
