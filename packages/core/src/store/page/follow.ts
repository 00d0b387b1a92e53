import { formOf, isForm, windowOf } from '../../dom/builtin'
import type { Context } from '../context'
import { followDefinitions } from './follow-definitions'
import { followEdits } from './follow-edits'
import { followFocus } from './follow-focus'
import { followWidgets } from './follow-widgets'
import { createListeners } from './listeners'
import { observe, reachOf } from './observe'
import { refresh } from './sync'

/** Follows the store's roots, until the returned function is called. */
export function follow(context: Context): () => void {
  const reread = (): void => refresh(context)
  const listeners = createListeners()
  const listenForEdits = followEdits(context, listeners)
  const focus = followFocus(context, listeners)
  const watchWidgets = followWidgets(context)
  const definitions = followDefinitions(context, reread)
  const observation = observe(context, (records) => {
    focus.restore(records)
    if (records.some((record) => record.attributeName === 'id')) extend()
  })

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
      if ('addEventListener' in view) listeners.on(view, 'pageshow', reread)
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
