import { builtin, windowOf } from '../../../dom/builtin'
import { isOpaque } from '../../../dom/scan/own-entries'
import type { Page } from '../page'
import { refresh } from '../sync/sync-page'
import type { Listeners } from '../../../dom/listeners'

/** A custom element becomes a control only when its script has loaded, and no observer hears of that. */
export function followDefinitions(page: Page, listeners: Listeners): void {
  const awaited = new Set<string>()

  function awaitUndefined(): void {
    for (const root of page.roots) {
      for (const { localName: tag } of builtin(root as Element, 'querySelectorAll')('[name]:not(input)')) {
        if (!tag.includes('-') || awaited.has(tag)) continue
        const registry = windowOf(root).customElements as CustomElementRegistry | undefined
        if (!registry || registry.get(tag)) continue
        awaited.add(tag)
        // It rejects the few names with a dash that SVG and MathML own.
        registry.whenDefined(tag).then(
          () => awaited.has(tag) && refresh(page),
          () => undefined,
        )
      }
    }
  }

  // Nor does one that submits under names of its own belong to any one field.
  function onEdit({ target }: Event): void {
    if (isOpaque(target as Element) && (page.fields.of(target)?.value ?? null) === null) refresh(page)
  }

  for (const root of page.roots) for (const type of ['input', 'change']) listeners.on(root, type, onEdit)
  listeners.onStop(page.synced.on(awaitUndefined))
  listeners.onStop(() => awaited.clear())
}
