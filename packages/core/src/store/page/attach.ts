import { rootsOf, type Root } from '../../dom/scan/source'
import { afterRender } from '../batch'
import { writeFields, type Writes } from './fields/write-fields'
import { followPage, type Following } from './follow/follow-page'
import type { Page } from './page'
import { followChoices } from './sync/choices-changed'
import { detachFields, forgetDetached } from './sync/detached-fields'
import { syncPage } from './sync/sync-page'

/** Starts something for a root, and returns how to stop it. */
export type Attach = (root: Root) => () => void

/** Svelte applies `<select bind:value>` a microtask after the form's action, and fires nothing. */
function settleSelects(page: Page): void {
  const writes: Writes = new Map()
  for (const field of page.broken ? [] : page.fields.all)
    if (field.controls[0].kind === 'select') followChoices(page, field, writes)
  writeFields(page, writes)
  page.model.reassess()
}

/** Gives a store's `attach`. `onRoot` adds to what is done for each root. */
export function createAttach(page: Page, onRoot?: Attach): Attach {
  const { batch } = page
  let following: Following | undefined

  function setRoots(roots: Root[]): void {
    if (roots.length) following?.flush()
    following?.stop()
    page.setRoots(roots)
    following = roots.length ? followPage(page) : undefined
  }

  return (source) => {
    const [root] = rootsOf([source]) as [Root]
    const undo = onRoot?.(root)
    let attached = true

    function detach(): void {
      if (!attached) return
      attached = false
      following?.readLastEdits()
      batch.run(() => {
        const index = page.roots.indexOf(root)
        setRoots(page.roots.filter((_, other) => other !== index))
        if (page.roots.length) syncPage(page)
        else detachFields(page)
        undo?.()
      })
    }

    try {
      batch.run(() => {
        if (!page.roots.length) forgetDetached(page, root)
        setRoots([...page.roots, root])
        syncPage(page, { attaching: true })
      })
    } catch (error) {
      // The caller gets nothing to detach with.
      detach()
      throw error
    }
    void afterRender().then(() => page.roots.length && batch.command(() => settleSelects(page)))
    return detach
  }
}
