import type { Draft, FormStore } from 'form-payload-kit'
import type { Invoice } from './schema'

const TAX = 0.2

export function total({ lines, currency }: Draft<Invoice>): string {
  let sum = 0
  for (const line of lines ?? []) sum += (line?.qty ?? 0) * (line?.price ?? 0) * (line?.taxed ? 1 + TAX : 1)
  return sum.toLocaleString('en', currency ? { style: 'currency', currency } : {})
}

/** Alt with an arrow moves the line that has the focus, and Alt with Delete removes it. */
export function onLineKey(event: KeyboardEvent, form: FormStore<Invoice>, index: number): void {
  if (!event.altKey || !['ArrowUp', 'ArrowDown', 'Delete'].includes(event.key)) return
  // The kit's components have their own use for these keys.
  event.preventDefault()
  event.stopPropagation()
  const to = index + (event.key === 'ArrowUp' ? -1 : 1)
  if (event.key === 'Delete') form.remove('lines', index)
  else if (form.rows('lines')[to]) form.move('lines', index, to)
}
