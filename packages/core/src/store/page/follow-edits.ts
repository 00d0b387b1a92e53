import { afterAnnouncing } from '../../dom/write/announce'
import { windowOf } from '../../dom/builtin'
import { isBox } from '../../dom/scan/control'
import { isReactControl } from '../../dom/frameworks/react'
import { batch, command } from '../batch'
import { followReset } from '../commands/baseline'
import type { Context } from '../context'
import { isInForm, type Slot } from '../slot'
import type { Listeners } from './listeners'
import { takeEdit } from './take'

function edit(context: Context, slot: Slot, event: Event | undefined): void {
  batch(context, () => {
    takeEdit(context, slot, event)
    // Ticking a radio unticks its namesakes in other fields.
    if (context.sharedRadios && slot.picked)
      for (const other of context.slots) if (other.picked) takeEdit(context, other, event)
    // Half-typed text changes a control's validity, though not its value.
    context.unchecked ||= !!event
  })
}

/** The field that an event came from. A custom element's may come from deep inside it. */
export function slotOfEvent(context: Context, event: Event): Slot | undefined {
  return (
    context.byElement.get(event.target as Element) ??
    event
      .composedPath()
      .map((node) => context.byElement.get(node as Element))
      .find(Boolean)
  )
}

/** Gives the function that starts following typing and resets on a node. */
export function followEdits(context: Context, listeners: Listeners): (node: Node) => void {
  /** Edits that have not bubbled up to us yet, and never will if a handler stops them. */
  const unheard = new Map<Slot, Event>()
  let waiting = false
  /** Resets that are not followed yet, and what the fields held before each. */
  const resets = new Map<Event, { form: HTMLFormElement; before: Map<Slot, unknown> }>()

  function onCapture(event: Event): void {
    // A browser fires `change` on a focused control as it is removed, when the page is half rendered.
    if (!context.byElement.has(event.target as Element) && !(event.isTrusted && event.type === 'change'))
      context.flush()
    const slot = slotOfEvent(context, event)
    if (!slot) return
    if (event.isTrusted) slot.editing = event
    awaitEdit(slot, event)
  }

  function awaitEdit(slot: Slot, event: Event): void {
    unheard.set(slot, event)
    if (waiting) return
    waiting = true
    listeners.later(() => {
      waiting = false
      takeUnheard()
    })
  }

  function takeUnheard(): void {
    command(context, () => {
      for (const [slot, event] of unheard)
        if (context.byKey.get(slot.key) === slot) edit(context, slot, event)
      unheard.clear()
    })
  }

  // State that changes before `v-model` has had its event makes Vue render the old value back. So this
  // listens last, and for boxes and selects it waits for `change`, which is the event that `v-model` takes.
  function onBubble(event: Event): void {
    const slot = slotOfEvent(context, event)
    // The edits of one write are taken together, or each of them would check the whole form.
    if (!slot || !unheard.has(slot) || afterAnnouncing(takeUnheard)) return
    const target = event.target as HTMLInputElement
    if (event.type === 'input' && /^(checkbox|radio|select-.*|file)$/.test(target.type)) return
    // React listens above the form, so there the last place to listen is the window.
    if (event.isTrusted && isReactControl(target) && event.currentTarget !== windowOf(target)) {
      listeners.on(windowOf(target), event.type, onBubble)
      return
    }
    // A custom element may set its value only after the event.
    if (!target.localName.includes('-')) unheard.delete(slot)
    edit(context, slot, event)
  }

  // A box is ticked before its `click`, and a handler of that may cause a render.
  function onClick(event: Event): void {
    const slot = context.byElement.get(event.target as Element)
    if (!slot?.field.members.some(isBox)) return
    slot.editing = event
    awaitEdit(slot, event)
  }

  // A handler on the control itself may remove it, as when a choice moves a wizard on.
  function takeLeaving(all?: boolean): void {
    for (const [slot, event] of unheard) {
      if (!all && slot.field.members.some(({ element }) => element.isConnected)) continue
      unheard.delete(slot)
      // The browser is about to undo the tick of a cancelled click.
      if (!event.defaultPrevented && context.slots.includes(slot)) edit(context, slot, event)
    }
  }

  function onReset(event: Event): void {
    if (resets.has(event)) return
    const before = new Map(context.slots.map((slot) => [slot, slot.seen.value]))
    resets.set(event, { form: event.target as HTMLFormElement, before })
    // Values are restored after the event. A microtask comes too early for that after a real click.
    queueMicrotask(() => (event.eventPhase ? listeners.later(followResets) : followResets()))
  }

  function followResets(): void {
    for (const [event, { form, before }] of resets) {
      if (event.eventPhase) continue
      resets.delete(event)
      if (event.defaultPrevented || !context.roots.length) continue
      const slots = context.slots.filter((slot) => isInForm(slot, form))
      if (slots.length || context.roots.includes(form))
        batch(context, () => followReset(context, slots, before))
    }
  }

  context.hooks.followResets = followResets
  context.hooks.takeLeaving = takeLeaving
  return (node) => {
    for (const type of ['input', 'change']) {
      listeners.on(node, type, onCapture, true)
      listeners.on(node, type, onBubble)
    }
    listeners.on(node, 'click', onClick, true)
    listeners.on(node, 'reset', onReset, true)
  }
}
