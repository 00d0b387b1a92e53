import { builtin, windowOf } from '../../dom/builtin'
import type { Context } from '../context'

/**
 * A custom element becomes a control only when its script has loaded, and no observer hears of that. `look`
 * finds the elements that are still waiting, and `onDefined` is called as each kind arrives.
 */
export function followDefinitions(context: Context, onDefined: () => void): { look(): void; stop(): void } {
  const awaited = new Set<string>()
  return {
    look() {
      for (const root of context.roots) {
        for (const { localName: tag } of builtin(root as Element, 'querySelectorAll')('[name]:not(input)')) {
          if (!tag.includes('-') || awaited.has(tag)) continue
          const registry = windowOf(root).customElements as CustomElementRegistry | undefined
          if (!registry || registry.get(tag)) continue
          awaited.add(tag)
          // It rejects the few names with a dash that SVG and MathML own.
          registry.whenDefined(tag).then(
            () => awaited.has(tag) && onDefined(),
            () => undefined,
          )
        }
      }
    },
    stop: () => awaited.clear(),
  }
}
