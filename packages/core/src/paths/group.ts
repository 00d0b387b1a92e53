import type { Key, Path } from './parse-name'

interface Group<Item> {
  items: Item[]
  inner?: Map<Key, Group<Item>>
}

/** Gives the items at and below any path, for many questions about one list. It indexes them at the first. */
export function groupByPath<Item>(
  items: readonly Item[],
  pathOf: (item: Item) => Path | undefined,
): (path: Path) => Item[] {
  let root: Group<Item> | undefined

  function index(): Group<Item> {
    const top: Group<Item> = { items: [...items] }
    for (const item of items) {
      let group = top
      for (const key of pathOf(item) ?? []) {
        const inner = (group.inner ??= new Map<Key, Group<Item>>())
        if (!inner.has(key)) inner.set(key, { items: [] })
        group = inner.get(key)!
        group.items.push(item)
      }
    }
    return top
  }

  return (path) => {
    let group: Group<Item> | undefined = (root ??= index())
    for (const key of path) group = group?.inner?.get(key)
    return group?.items ?? []
  }
}
