import { cdp, commands, server } from 'vitest/browser'
import type { MouseStep } from './webdriver.ts'

/** The middle of an element, in the window that holds the test's scaled frame. */
export function middleOf(element: Element): { x: number; y: number } {
  const frame = window.frameElement!.getBoundingClientRect()
  const scale = frame.width / window.innerWidth
  const { x, y, width, height } = element.getBoundingClientRect()
  return { x: frame.x + (x + width / 2) * scale, y: frame.y + (y + height / 2) * scale }
}

/** Scrolls to an element and gives its middle. Throws if a press there would hit something else. */
export function aimAt(element: Element): { x: number; y: number } {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  const { x, y, width, height } = element.getBoundingClientRect()
  if (!element.contains(document.elementFromPoint(x + width / 2, y + height / 2)))
    throw new Error(`The mouse cannot reach ${element.outerHTML}`)
  return middleOf(element)
}

/** Moves the mouse to a spot, and there presses or releases its left button. */
export async function mouse(at: { x: number; y: number }, ...steps: ('down' | 'up')[]): Promise<void> {
  if (server.provider !== 'playwright')
    return (commands as unknown as { mouse(steps: MouseStep[]): Promise<void> }).mouse([at, ...steps])
  for (const step of steps) {
    const type = step === 'down' ? 'mousePressed' : 'mouseReleased'
    await cdp().send('Input.dispatchMouseEvent', { type, button: 'left', clickCount: 1, ...at })
  }
}
