import { builtin } from '../../../dom/builtin'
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

  /** A widget may render its control at any time, with no scan. */
  function noteAt(path: Path): void {
    for (const element of fields.byKey.get(model.keyOf(path))?.elements ?? [])
      findAll(element, SECRET).forEach(note)
  }

  page.synced.on(() => {
    // Controls with a `form` attribute may be anywhere in a root's tree.
    const trees = new Set([...page.roots, ...page.guests].map((root) => builtin(root, 'getRootNode')()))
    for (const tree of trees) findAll(tree, SECRET).forEach(note)
  })
  model.edited.on((path) => {
    if (fields.byKey.get(model.keyOf(path))?.isWidget) noteAt(path)
  })
  return (path) => {
    noteAt(path)
    return path.some((_, depth) => known.has(inAnyRow(path.slice(0, depth + 1))))
  }
}
