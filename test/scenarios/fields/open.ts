import type { FormStore } from 'form-payload-kit'
import { expect, onTestFinished, vi } from 'vitest'
import { settle, type inBoth } from '../frameworks'

export type Render = ReturnType<typeof inBoth>[number]['render']

/** Fails the test if anything is logged before it ends. */
export function forbidLogs() {
  const logs = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  onTestFinished(() => {
    const calls = logs.flatMap((log) => log.mock.calls)
    for (const log of logs) log.mockRestore()
    expect(calls).toEqual([])
  })
}

/** Renders a form with these options. `saved` gets the data of each submit. */
export async function open(render: Render, options: object, props: object = {}) {
  let form!: FormStore<any>
  const saved = vi.fn()
  forbidLogs()
  const view = render({
    options: { onSubmit: (data: unknown) => void saved(data), ...options },
    expose: (store: FormStore) => void (form = store),
    ...props,
  })
  await settle()
  return { ...view, form, saved, payload: () => form.getState().payload }
}

/** The text that a screen reader gives as a control's description. */
export function description(control: Element) {
  const ids = control.getAttribute('aria-describedby')?.split(' ') ?? []
  return ids.map((id) => document.getElementById(id)!.textContent.trim()).join(' ')
}

export function repeatedIds() {
  const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id)
  return ids.filter((id, index) => ids.indexOf(id) !== index)
}
