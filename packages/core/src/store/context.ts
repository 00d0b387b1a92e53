import type { WriteOptions } from '../dom/options'
import type { Root } from '../dom/scan/source'
import type { Container } from '../paths/access'
import type { Path } from '../paths/parse-name'
import { formatPath, parsePath } from '../paths/path'
import { learnShape } from '../shapes/from-initial'
import { declaredShapes, type Shape, type Shapes } from '../shapes/shape'
import { copy } from '../values/copy'
import type { Slot } from './slot'
import { createLiveTree, type LiveTree } from './state/live-tree'
import type { Row, StoreOptions } from './types'

/** Where each path goes when rows move. `undefined` for a path in a removed row. */
export type Move = (path: Path) => Path | undefined

/** A list whose length and order the store owns. */
export interface OwnedList {
  path: Path
  keys: number[]
  rows?: readonly Row[]
}

/** A field whose value stays in the payload while its controls are away. */
export interface Kept {
  path: Path
  fallback: unknown
  /** Set when the controls went with the last root, and their fate waits for the next `attach`. */
  detached?: { value: unknown; element: WeakRef<Element> }
}

/** A change that `onChange` is to hear of. */
export interface Edit {
  path: Path
  event: Event | undefined
}

/** How a part calls on another that it cannot import, or that a store may not have. */
interface Hooks {
  edited?(path: Path): void
  blurred?(path: Path): void
  moved?(move: Move): void
  reset?(): void
  scanned?(): void
  /** Follows the native resets that are over, so that a command comes after them. */
  followResets?(): void
  /** Takes the edits whose controls left before their events reached us. With `all`, they are about to. */
  takeLeaving?(all?: boolean): void
  /** A bound object's present values, which win when the page changes. */
  pull?(): Container
}

/** All that a store knows, shared by its parts. */
export interface Context {
  options: StoreOptions
  /** The options as the controls are read and written with. */
  io: WriteOptions
  shapes: Shapes
  learned: Shape
  hooks: Hooks

  payload: LiveTree
  baseline: Container
  /** The baseline with its rows moved as the payload's were: what a returning control gets. */
  refill: Container
  /** Counts the changes that may have altered a list's length or order. */
  structure: number
  lists: Map<string, OwnedList>
  /** The lists whose rows have moved since the baseline was set. */
  rearranged: Set<string>
  /** What a handler took since the baseline was set, unless it failed, with its rows moved as the payload's were. */
  sent: unknown
  lastKey: number
  touched: Map<string, Path>

  roots: Root[]
  slots: Slot[]
  byKey: Map<string, Slot>
  byElement: WeakMap<Element, Slot>
  kept: Map<string, Kept>
  sharedRadios: boolean
  /** Why the page cannot be read. */
  broken: Error | undefined
  /** Takes in the changes to the page that are known but not yet delivered. */
  flush(): void
  /** What commands have set since the last render. There the payload wins over the page. */
  given: Path[]

  /** How many `batch` calls are open, and what the outermost has to do at its end. */
  depth: number
  /** The paths that were set. */
  dirtied: Path[]
  edits: Edit[]
  written: Set<Element>
  /** While subscribers are told: the path of the plain value that changed, if that was the only change. */
  soleEdit: Path | undefined
  /** Something changed that the checks depend on. */
  unchecked: boolean
  publish(): void
  /** Runs work out of a framework's sight, so that its effects do not come to depend on what we read. */
  untracked<Result>(work: () => Result): Result
}

export function createContext(options: StoreOptions, derived: Shapes = []): Context {
  const baseline: Container = copy({ ...options.initial })
  const learned: Shape = { source: 'initial' }
  learnShape(learned, baseline)
  const idle = (): void => undefined
  return {
    options,
    // Disabled fields are always followed; `disabled: false` only hides them from the payload.
    io: { ...options, disabled: true, indexes: options.indexes === 'keys' ? 'keys' : undefined },
    shapes: [...declaredShapes(options), ...derived, learned],
    learned,
    hooks: {},
    payload: createLiveTree(baseline),
    baseline,
    refill: baseline,
    structure: 0,
    lists: new Map(),
    rearranged: new Set(),
    sent: undefined,
    lastKey: 0,
    touched: new Map(),
    roots: [],
    slots: [],
    byKey: new Map(),
    byElement: new WeakMap(),
    kept: new Map(),
    sharedRadios: false,
    broken: undefined,
    flush: idle,
    given: [],
    depth: 0,
    dirtied: [],
    edits: [],
    written: new Set(),
    soleEdit: undefined,
    unchecked: true,
    publish: idle,
    untracked: (work) => work(),
  }
}

export function keyOf(context: Context, path: Path): string {
  return formatPath(path, context.io)
}

/** The bindings pass paths that are parsed already. */
export function toPath(context: Context, name: string | Path): Path {
  return typeof name === 'string' ? parsePath(name, { nested: context.io.nested }) : name
}
