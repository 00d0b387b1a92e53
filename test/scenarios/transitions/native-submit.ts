import { expect, onTestFinished, vi } from 'vitest'
import { button, click } from '../user'

/** Presses Save, and returns the query that the browser sends. A `submit` listener must see the same. */
export async function submitNatively() {
  const frame = document.body.appendChild(document.createElement('iframe'))
  onTestFinished(() => frame.remove())
  frame.contentWindow!.name = 'answer'
  const form = button('Save').form!
  Object.assign(form, { action: 'about:blank', target: 'answer' })
  const seen: string[][][] = []
  form.addEventListener('submit', () => seen.push([...new FormData(form)] as string[][]), { once: true })

  await click(button('Save'))
  expect(seen, 'submit events').toHaveLength(1)
  await vi.waitFor(() => expect(frame.contentWindow!.location.href).toContain('?'), { timeout: 10_000 })
  const sent = [...new URL(frame.contentWindow!.location.href).searchParams]
  frame.remove()
  expect(seen[0]).toEqual(sent)
  return sent.map(([name, value]) => `${name}=${value}`).join('&')
}
