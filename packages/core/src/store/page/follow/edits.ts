import { isDisowned, windowOf } from '../../../dom/builtin'
import { isReactControl } from '../../../dom/frameworks/react'
import { isBox } from '../../../dom/scan/control'
import { afterAnnouncing } from '../../../dom/write/announce'
import type { PageField } from '../fields/page-field'
import { readEdit } from '../fields/read-fields'
import type { Page } from '../page'
import type { Listeners } from '../../../dom/listeners'

interface EditFollower {
  listen(node: Node): void
  /** Reads the edits that are on their way from controls that have left, or from `all`. */
  readRemoved: (all?: boolean) => void
}

/** The field that an event came from. A custom element's may come from deep inside it. */
export function fieldOfEvent({ fields }: Page, event: Event): PageField | undefined {
  return fields.of(event.target) ?? fields.of(event.composedPath().find((node) => fields.of(node)))
}

/** Follows typing and picking. */
export function followEdits(page: Page, listeners: Listeners, flush: () => void): EditFollower {
  const { batch, fields } = page
  /** Edits that have not bubbled up to us yet, and never will if a handler stops them. */
  const unheard = new Map<PageField, Event>()
  let waiting = false

  function read(field: PageField, event: Event): void {
    batch.run(() => {
      readEdit(page, field, event)
      // Ticking a radio unticks its namesakes in other fields.
      if (page.sharedRadios && field.picked)
        for (const other of fields.all) if (other.picked) readEdit(page, other, event)
      // Half-typed text changes a control's validity, though not its value.
      page.noteControlsChanged()
    })
  }

  function awaitEdit(field: PageField, event: Event): void {
    field.noteEditEvent(event)
    if (event.isTrusted) field.noteComputed(false)
    page.noteComposing(!!(event as InputEvent).isComposing)
    unheard.set(field, event)
    if (waiting) return
    waiting = true
    listeners.later(() => {
      waiting = false
      readUnheard()
    })
  }

  function readUnheard(): void {
    batch.command(() => {
      for (const [field, event] of unheard) if (fields.isLive(field)) read(field, event)
      unheard.clear()
    })
  }

  // A handler on the control itself may remove it, as when a choice moves a wizard on.
  function readRemoved(all?: boolean): void {
    for (const [field, event] of unheard) {
      if (!all && field.controls.some(({ element }) => element.isConnected && !isDisowned(element))) continue
      unheard.delete(field)
      // The browser is about to undo the tick of a cancelled click.
      if (!event.defaultPrevented && fields.all.includes(field)) read(field, event)
    }
  }

  function onCapture(event: Event): void {
    // A browser fires `change` on a focused control as it is removed, when the page is half rendered.
    if (!fields.of(event.target) && !(event.isTrusted && event.type === 'change')) flush()
    const field = fieldOfEvent(page, event)
    if (field) awaitEdit(field, event)
  }

  // State that changes before `v-model` has had its event makes Vue render the old value back. So this
  // listens last, and for boxes and selects it waits for `change`, which is the event that `v-model` takes.
  function onBubble(event: Event): void {
    const field = fieldOfEvent(page, event)
    // The edits of one write are read together, or each of them would check the whole form.
    if (!field || !unheard.has(field) || afterAnnouncing(readUnheard)) return
    const target = event.target as HTMLInputElement
    if (event.type === 'input' && /^(checkbox|radio|select-.*|file)$/.test(target.type)) return
    // React listens above the form, so there the last place to listen is the window.
    if (event.isTrusted && isReactControl(target) && event.currentTarget !== windowOf(target))
      return listeners.on(windowOf(target), event.type, onBubble)
    // A custom element may set its value only after the event.
    if (!target.localName.includes('-')) unheard.delete(field)
    read(field, event)
  }

  // A box is ticked before its `click`, and a handler of that may cause a render.
  function onClick(event: Event): void {
    const field = fields.of(event.target)
    if (field?.controls.some(isBox)) awaitEdit(field, event)
  }

  // Chromium fires the last `input` before this, as one that is still composing.
  function onComposed(): void {
    batch.run(() => page.noteComposing(false))
  }

  listeners.onStop(batch.opening.on(readRemoved))
  return {
    readRemoved,
    listen(node) {
      for (const type of ['input', 'change']) {
        listeners.on(node, type, onCapture, true)
        listeners.on(node, type, onBubble)
      }
      listeners.on(node, 'compositionend', onComposed)
      listeners.on(node, 'click', onClick, true)
    },
  }
}
