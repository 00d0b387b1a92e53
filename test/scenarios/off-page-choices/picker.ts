import { userEvent } from 'vitest/browser'
import { inBoth, settle } from '../frameworks'
import { click, control, shown } from '../gestures'
import SveltePicker from './Picker.svelte'
import VuePicker from './Picker.vue'

export const letters = [...'abcdef']

export const pickers = inBoth(VuePicker, SveltePicker).map(({ framework, render }) => ({
  framework,
  /** Renders with `keepRemoved`, and returns the `sel` of each submit. */
  async open(props: object, options: object = {}) {
    const saved: any[] = []
    const onSubmit = (data: any) => void saved.push(data.sel)
    render({ items: letters, pageSize: 6, ...props, options: { keepRemoved: true, onSubmit, ...options } })
    await settle()
    return saved
  },
}))

/** Lists only the choices whose label is in the text, or all when it is blank. */
export async function filter(text: string) {
  await userEvent.fill(control('Filter'), text)
  await settle()
}

/** Clicks a box or a radio, or an option with the key held that keeps the others. */
export async function toggle(label: string) {
  const option = [...document.querySelectorAll('option')].find(({ text }) => text === label)
  if (!option) return click(label)
  await userEvent.click(option, { modifiers: ['ControlOrMeta'] })
  await settle()
}

/** The labels of what shows as chosen. */
export function ticked() {
  return [...document.querySelectorAll(':checked')].map((chosen) =>
    (chosen.closest('label') ?? chosen).textContent.trim(),
  )
}

/** The payload's choices, whose order is not under test. */
export const chosen = () => shown().sel.toSorted()
