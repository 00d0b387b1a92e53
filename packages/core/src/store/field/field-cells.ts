import type { Path } from '../../paths/parse-name'
import type { StoreParts } from '../store-parts'
import type { FormState } from '../types'

/** A framework's smallest dependency: what called `track` runs again after `trigger`. */
export interface Signal {
  track(): void
  trigger(): void
}

/** One fact for each path that somebody has asked about. */
class Column<Fact> {
  readonly #cells = new Map<string, { path: Path; fact: Fact; signal: Signal }>()
  #source: unknown

  constructor(
    readonly createSignal: () => Signal,
    readonly factAt: (path: Path, key: string) => Fact,
  ) {}

  read(path: Path, key: string): Fact {
    let cell = this.#cells.get(key)
    if (!cell)
      this.#cells.set(key, (cell = { path, fact: this.factAt(path, key), signal: this.createSignal() }))
    cell.signal.track()
    return cell.fact
  }

  /** Wakes the readers of the `candidates` whose facts differ. While their `source` is the same, none does. */
  update(source: unknown, candidates = (): Iterable<string> => [...this.#cells.keys()]): void {
    if (source === this.#source) return
    this.#source = source
    for (const key of candidates()) {
      const cell = this.#cells.get(key)
      if (!cell) continue
      const fact = this.factAt(cell.path, key)
      if (fact === cell.fact) continue
      cell.fact = fact
      cell.signal.trigger()
    }
  }
}

/** Gives what `make` made of the last input, until it is given another. */
function lastOf<Input, Made>(make: (input: Input) => Made): (input: Input) => Made {
  let last: [Input, Made] | undefined
  return (input) => (last = last?.[0] === input ? last : [input, make(input)])[1]
}

/** The state of a store, field by field, so that a change wakes only what read that fact of that field. */
export class FieldCells {
  readonly error: Column<string | undefined>
  readonly touched: Column<boolean>
  readonly dirty: Column<boolean>
  readonly validating: Column<boolean>
  readonly #values = new Map<string, Signal>()
  readonly #parts: StoreParts
  readonly #createSignal: () => Signal

  constructor(parts: StoreParts, createSignal: () => Signal) {
    const { page, checks, publisher } = parts
    const { keyOf, toPath } = page.model
    const { getState } = publisher
    const keysTo = (path: Path): string[] => path.map((_, depth) => keyOf(path.slice(0, depth + 1)))
    /** For each place above some keys, and those keys, the first of them. */
    const firstBelow = (keys: readonly string[]): Map<string, string> =>
      new Map([...keys].reverse().flatMap((key) => ['', ...keysTo(toPath(key))].map((above) => [above, key])))
    const changedBelow = lastOf(firstBelow)
    const touchedBelow = lastOf((touched: FormState['touched']) => firstBelow(Object.keys(touched)))
    const errorBelow = lastOf(
      (_errors: unknown) =>
        new Map(
          [...checks.shown]
            .reverse()
            .flatMap(({ path, message }) => keysTo(path).map((key) => [key, message])),
        ),
    )

    const placesInError = (errors: FormState['errors']): string[] => [
      ...Object.keys(errors),
      ...errorBelow(errors).keys(),
    ]

    this.#parts = parts
    this.#createSignal = createSignal
    this.error = new Column(createSignal, (_, key) => {
      const { errors } = getState()
      // An error about a part of a field's value, such as one of its tags, has no other place to show.
      const isWhole = typeof page.fields.byKey.get(key)?.value === 'object'
      return errors[key] ?? (isWhole ? errorBelow(errors).get(key) : undefined)
    })
    this.touched = new Column(createSignal, (_, key) => touchedBelow(getState().touched).has(key))
    this.dirty = new Column(createSignal, (path, key) => {
      const below = changedBelow(getState().changed)
      return below.has(key) || (below.size > 0 && keysTo(path).some((above) => below.get(above) === above))
    })
    this.validating = new Column(createSignal, (path) => checks.isValidating(path))
    let inError = placesInError(getState().errors)
    /** Only a place that had an error, or has one now, can differ. */
    function changedErrors(errors: FormState['errors']): Set<string> {
      const before = inError
      inError = placesInError(errors)
      return new Set([...before, ...inError])
    }
    page.batch.closed.on(() => {
      const { errors, touched, changed, validating } = getState()
      this.error.update(errors, () => changedErrors(errors))
      this.touched.update(touched)
      this.dirty.update(changed)
      this.validating.update(validating && {})
    })
  }

  value(path: Path, key: string): unknown {
    this.#signalAt(path, key).track()
    return this.#parts.publisher.get(path)
  }

  /** For when a value shows differently, though it is the same. */
  wake(key: string): void {
    this.#values.get(key)?.trigger()
  }

  #signalAt(path: Path, key: string): Signal {
    const known = this.#values.get(key)
    if (known) return known
    const signal = this.#createSignal()
    this.#values.set(key, signal)
    this.#parts.publisher.watch(path, () => signal.trigger())
    return signal
  }
}
