import { keepShown } from '../../../dom/widgets/keep-shown'
import type { PageField } from '../fields/page-field'
import type { Page } from '../page'
import type { Listeners } from '../../../dom/listeners'

/** Tells of each native reset once it is over. Gives the function that starts listening on a node. */
export function followResets(page: Page, listeners: Listeners): (node: Node) => void {
  const pending = new Map<Event, { form: HTMLFormElement; before: Map<PageField, unknown> }>()

  function onReset(event: Event): void {
    if (pending.has(event)) return
    keepShown(page.fields.markers)
    const before = new Map(page.fields.all.map((field) => [field, field.readout.value]))
    pending.set(event, { form: event.target as HTMLFormElement, before })
    // Values are restored after the event. A microtask comes too early for that after a real click.
    queueMicrotask(() => (event.eventPhase ? listeners.later(tellOfEnded) : tellOfEnded()))
  }

  function tellOfEnded(): void {
    for (const [event, { form, before }] of pending) {
      if (event.eventPhase) continue
      pending.delete(event)
      if (event.defaultPrevented) continue
      const fields = page.fieldsIn(form)
      if (fields.length || page.roots.includes(form)) page.batch.run(() => page.noteReset(fields, before))
    }
  }

  listeners.onStop(page.batch.commanding.on(tellOfEnded))
  return (node) => listeners.on(node, 'reset', onReset, true)
}
