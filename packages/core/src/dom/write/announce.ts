import { windowOf } from '../builtin'
import { isReactControl, keepState } from '../frameworks/react'
import { isStandIn } from '../frameworks/stand-in'
import { carryVueModel } from '../frameworks/vue-model'

function fire(controls: Iterable<Element>): void {
  const models = new Map<unknown, unknown[]>()
  let view: typeof globalThis | undefined
  const all = [...controls] as HTMLInputElement[]
  // React renders after each event, which returns the controls that it has not yet heard of to their old state.
  const restorers = all.map((control) => (isReactControl(control) ? keepState(control) : undefined))
  for (const [index, control] of all.entries()) {
    restorers[index]?.()
    const { Event } = (view ??= windowOf(control))
    if (control.type === 'checkbox') carryVueModel(control, models)
    // React learns of ticks from clicks. One that is not a MouseEvent toggles nothing.
    if ('_valueTracker' in control && /^(checkbox|radio)$/.test(control.type)) {
      control.dispatchEvent(new Event('click', { bubbles: true }))
    }
    // A kit takes `input` on its hidden control for autofill, and would put the text in place of its value.
    if (!isStandIn(control)) control.dispatchEvent(new Event('input', { bubbles: true, composed: true }))
    // It takes a select's `change`, and may have rendered after the `input`.
    if (control.localName === 'select') restorers[index]?.()
    control.dispatchEvent(new Event('change', { bubbles: true }))
  }
}

let afterwards: Set<() => void> | undefined

export function isAnnouncing(): boolean {
  return !!afterwards
}

/** While a write's events are firing, puts a task off until the last of them, and says so. */
export function afterAnnouncing(task: () => void): boolean {
  return !!afterwards?.add(task)
}

/** Fires the events of a user's edit on each control, so that frameworks notice a write. */
export function announce(controls: Iterable<Element>): void {
  const outer = afterwards
  const tasks = (afterwards = new Set<() => void>())
  try {
    fire(controls)
  } finally {
    afterwards = outer
  }
  for (const task of tasks) task()
}
