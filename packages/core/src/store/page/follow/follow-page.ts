import { formAround, isForm, windowOf } from '../../../dom/builtin'
import type { Page } from '../page'
import { refresh } from '../sync/sync-page'
import { followComputed } from './computed-fields'
import { followDefinitions } from './definitions'
import { followEdits } from './edits'
import { followFormData } from './form-data'
import { followFocus } from './focus'
import { followLeaving } from './leaving-controls'
import { Listeners } from '../../../dom/listeners'
import { followMutations, reachOf } from './mutations'
import { followResets } from './resets'
import { followWidgets } from './widgets'

export interface Following {
  /** Takes in the changes to the page that are known but not yet delivered. */
  flush(): void
  /** Reads the edits whose events have not reached us, as the controls are about to go. */
  readLastEdits(): void
  stop(): void
}

/** Follows all that happens in the page's roots. */
export function followPage(page: Page): Following {
  const listeners = new Listeners()
  const reread = (): void => refresh(page)
  // Before the mutations, so that a command comes after a reset and then after the render that it caused.
  const listenForResets = followResets(page, listeners)
  const mutations = followMutations(page, listeners)
  const edits = followEdits(page, listeners, mutations.flush)
  const focus = followFocus(page, listeners, mutations.flush)
  const findComputed = followComputed(page, listeners, mutations.reread)
  followLeaving(page, listeners, edits.readRemoved)
  followFormData(page, listeners)
  followWidgets(page, listeners)
  followDefinitions(page, listeners)

  function listen(): void {
    for (const root of page.roots) {
      const reach = [...reachOf(page, root), ...new Set(page.guests.map((guest) => guest.getRootNode()))]
      reach.forEach(mutations.observe)
      // A root inside a form hears nothing of that form's reset.
      const outer = !isForm(root) && formAround(root)
      for (const node of outer ? [...reach, outer] : reach) {
        edits.listen(node)
        listenForResets(node)
        focus.listen(node)
      }
      const view = windowOf(root)
      if ('addEventListener' in view) listeners.on(view, 'pageshow', reread)
    }
  }

  listen()
  listeners.onStop(page.synced.on(() => page.guests.length && listen()))
  mutations.rendered.on((records) => {
    focus.restore(records)
    if (records.some((record) => record.attributeName === 'id')) listen()
    if (records.some((record) => record.attributeName === 'readonly')) findComputed()
  })
  return {
    flush: mutations.flush,
    readLastEdits: () => edits.readRemoved(true),
    stop: () => listeners.stop(),
  }
}
