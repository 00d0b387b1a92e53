import { vi } from 'vitest'
import { findAll } from '../mount'
import { live } from '../store/live'

type Options = Parameters<typeof live>[1]

/** A live form whose `onSubmit` is a spy. */
export function handled(markup: string, options?: Options) {
  const onSubmit = vi.fn()
  const page = live(markup, { onSubmit, ...options })
  return { ...page, onSubmit, sent: () => onSubmit.mock.calls.map(([data]) => data) }
}

/** A live form without a handler. `sent` has the entries of each submit that the browser was let to make. */
export function native(markup: string, options?: Options) {
  const page = live(markup, options)
  const sent: Record<string, unknown>[] = []
  page.element.addEventListener('submit', (event) => {
    if (!event.defaultPrevented) sent.push(Object.fromEntries(new FormData(page.element, event.submitter)))
    event.preventDefault()
  })
  return { ...page, sent }
}

/** An async function whose calls the test ends, in any order. */
export function slow() {
  const calls: { value: any; signal: AbortSignal; end: (result?: any) => void }[] = []
  const run = (value: unknown, context?: any) =>
    new Promise<any>((end) => calls.push({ value, signal: context?.signal, end }))
  return { run, calls }
}

export function invalidNames(root: ParentNode) {
  return findAll(root, '[aria-invalid="true"]').map((control) => control.name)
}

/** Renders as a framework does: a microtask after the store's news. */
export function renderLater({ form }: Pick<ReturnType<typeof live>, 'form'>, render: () => void) {
  render()
  form.subscribe(() => queueMicrotask(render))
}

/** Renders `items` as keyed rows of one input each. */
export function renderRows(page: ReturnType<typeof live>) {
  const inputs = new Map<number, HTMLInputElement>()
  renderLater(page, () => {
    const rows = page.form.rows('items')
    for (const [key, input] of inputs) if (!rows.some((row) => row.key === key)) input.remove()
    for (const { key, index, name } of rows) {
      const input = inputs.get(key) ?? document.createElement('input')
      inputs.set(key, input)
      if (input.name !== `${name}.sku`) input.name = `${name}.sku`
      const there = page.element.children[index] ?? null
      if (there !== input) page.element.insertBefore(input, there)
    }
  })
  page.form.refresh()
}
