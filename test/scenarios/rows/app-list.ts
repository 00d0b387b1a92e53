export interface KeyedRow {
  key: string
  notes: KeyedRow[]
}

/** The app's own list holds only keys. The values are in the form. */
export function keysOf(lines: { notes: unknown[] }[]): KeyedRow[] {
  return lines.map((line, index) => ({
    key: `line ${index}`,
    notes: line.notes.map((_, note) => ({ key: `note ${note}`, notes: [] })),
  }))
}

/** Splices the app's list, with the same arguments as the store's row commands. */
export function commandsFor(lines: () => KeyedRow[]) {
  let added = 0
  const blank = () => ({ key: `new ${added++}`, notes: [] })
  const at = (path: string) => (path === 'lines' ? lines() : lines()[Number(/\d+/.exec(path))]!.notes)
  return {
    append: (path: string) => at(path).push(blank()),
    insert: (path: string, index: number) => at(path).splice(index, 0, blank()),
    remove: (path: string, index: number) => at(path).splice(index, 1),
    move: (path: string, from: number, to: number) => at(path).splice(to, 0, ...at(path).splice(from, 1)),
  }
}
