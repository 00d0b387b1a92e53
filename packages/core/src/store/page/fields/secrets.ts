import { findAll } from '../../../dom/widgets/marker'
import type { Path } from '../../../paths/parse-name'
import type { Page } from '../page'

const SECRET =
  '[type=password],[type=file],[autocomplete*=cc- i],[autocomplete*=one-time-code i],[autocomplete*=password i]'

/** Gives a store's `isSecret`. It remembers, since a control may leave, or show its password as text. */
export function trackSecrets(page: Page): (path: Path) => boolean {
  const { fields, model } = page
  const known = new Set<string>()
  const inAnyRow = (path: Path): string => model.keyOf(path.map((key) => (typeof key === 'number' ? 0 : key)))

  function note(control: Element): void {
    const field = fields.around(control)
    if (field) known.add(inAnyRow(field.named))
  }

  page.synced.on(() => {
    for (const root of [...page.roots, ...page.guests]) findAll(root, SECRET).forEach(note)
    // Controls with a `form` attribute may be anywhere.
    for (const { controls } of fields.all) if (controls[0].type === 'password') note(controls[0].element)
  })
  return (path) => {
    for (const element of fields.byKey.get(model.keyOf(path))?.elements ?? [])
      findAll(element, SECRET).forEach(note)
    return path.some((_, depth) => known.has(inAnyRow(path.slice(0, depth + 1))))
  }
}
