import { adapterOf } from '../../../dom/scan/control'
import { controlsOf } from '../fields/fields'
import type { PageField } from '../fields/page-field'
import { readEdit } from '../fields/read-fields'
import { writeFields } from '../fields/write-fields'
import type { Page } from '../page'
import type { Listeners } from '../../../dom/listeners'

/** Whether a widget was set up or destroyed since the last scan, which need not leave a mutation record. */
export function widgetsChanged({ io, fields, broken }: Page): boolean {
  if (!io.adapters?.length || broken) return false
  return controlsOf(fields.all).some(({ element, adapter }) => adapterOf(element, io) !== adapter)
}

/** Keeps one `Adapter.watch` running for each widget on the page. */
export function followWidgets(page: Page, listeners: Listeners): void {
  let watching = new Map<Element, () => void>()

  function onChanged(element: Element): void {
    const field = page.fields.of(element)
    // Inside a batch the change is our own write, which is read back anyway.
    if (!field || page.batch.depth || !watching.has(element)) return
    page.batch.run(() => {
      readEdit(page, field)
      // The widget may have gained the option that a value was waiting for.
      if (field.written?.waiting && field.written.value === field.value)
        writeFields(page, new Map([[field, field.value]]))
    })
  }

  function watch(fields: readonly PageField[]): void {
    const before = watching
    watching = new Map()
    for (const { element, adapter } of page.io.adapters?.length ? controlsOf(fields) : []) {
      if (!adapter) continue
      const stop = before.get(element) ?? adapter.watch?.(element, () => onChanged(element))
      if (stop) watching.set(element, stop)
      before.delete(element)
    }
    for (const stop of before.values()) stop()
  }

  listeners.onStop(page.synced.on(() => watch(page.fields.all)))
  listeners.onStop(() => watch([]))
}
