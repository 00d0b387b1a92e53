import { expect, vi } from 'vitest'
import { settle } from '../frameworks'
import './motion.css'

/** Longer than any test, which has to call `endTransitions`. */
export const duration = 20_000

/** Props for Vue's `Transition`, by what drives it. */
export const motions = {
  css: { name: 'away' },
  script: {
    css: false,
    onLeave(element: Element, done: () => void) {
      element.animate({ opacity: 0 }, duration).onfinish = done
    },
  },
}

/** Svelte's counterparts: one that becomes keyframes, and one that a script paints. */
export function away(element: HTMLElement, motion: keyof typeof motions) {
  return motion === 'css'
    ? { duration, css: (t: number) => `opacity: ${t}` }
    : { duration, tick: (t: number) => void (element.style.opacity = `${t}`) }
}

export const all = <T extends Element = HTMLInputElement>(selector: string) => [
  ...document.querySelectorAll<T>(selector),
]

const frame = () => new Promise(requestAnimationFrame)

/** Finishes every transition, until this many elements match the selector. */
export async function endTransitions(selector: string, left: number) {
  await vi.waitFor(
    async () => {
      await frame()
      await frame()
      for (const animation of document.getAnimations()) animation.finish()
      expect(all(selector)).toHaveLength(left)
    },
    { timeout: 10_000 },
  )
  await settle()
}
