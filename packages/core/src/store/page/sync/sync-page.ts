import type { Field } from '../../../dom/scan/control'
import type { Path } from '../../../paths/parse-name'
import { samePath } from '../../../paths/path'
import { share } from '../../../values/copy'
import { equal } from '../../../values/equal'
import { givenAt } from '../../../paths/lookup'
import { afterRender } from '../../batch'
import { PageField, type Readout } from '../fields/page-field'
import { readEdit } from '../fields/read-fields'
import { writeFields, type Writes } from '../fields/write-fields'
import type { Page } from '../page'
import { addFields } from './add-fields'
import { followChoices } from './choices-changed'
import { inferMoves } from './infer-moves'
import { recogniseFields, type Recognised } from './recognise-fields'
import { removeFields } from './remove-fields'

interface SyncOptions {
  /** The controls may hold typing from before hydration. */
  attaching?: boolean
  /** The render that a command caused is over, so the names on the page are final. */
  settled?: boolean
  /** The fields whose options or boxes changed. */
  rechosen?: Set<PageField>
}

/** What became of the fields in one scan. Those that stay come with how they read now, unless they changed rows. */
type Placement = [gone: PageField[], added: PageField[], staying: Map<PageField, Readout | undefined>]

function sameControls({ members: a }: Field, { members: b }: Field): boolean {
  return (
    a.length === b.length &&
    a.every(({ element, adapter }, index) => element === b[index]!.element && adapter === b[index]!.adapter)
  )
}

/** Gives the fields that stay their new names, and says whether the page was rendered since the last scan. */
function renameFields(page: Page, found: Recognised[], rechosen: Set<PageField>): boolean {
  const staying = new Set<PageField>()
  let rendered = found.length !== page.fields.all.length
  for (const scanned of found) {
    const { field, node, named } = scanned
    if (field && !sameControls(field.node, node)) rechosen.add(field)
    rendered ||= !field || rechosen.has(field) || !samePath(named, field.named)
    field?.rescan(scanned)
    if (field) staying.add(field)
  }
  inferMoves(page, staying)
  return rendered
}

/** Makes what was found the store's fields. Until names are `final`, a field may stay ahead of its name. */
function placeFields(page: Page, found: Recognised[], final: boolean): Placement {
  const recognised = new Set(found.map(({ field }) => field))
  const gone = page.fields.all.filter((field) => !recognised.has(field))
  const added: PageField[] = []
  const staying: Placement[2] = new Map()

  function place(scanned: Recognised): PageField {
    const { field, named } = scanned
    if (field && (field.isInPlace || !final)) {
      staying.set(field, scanned.readout)
      return field
    }
    const path = page.model.lists.haveDropped(named) ? undefined : named
    if (field && (!field.path || page.payloadWinsAt(field.path))) {
      // The controls now stand for another row, and are to show its value.
      field.moveTo(path, scanned.key)
      staying.set(field, undefined)
      return field
    }
    if (field) gone.push(field)
    added.push(new PageField(scanned, path, page.io))
    return added.at(-1)!
  }

  page.fields.replace(found.map(place))
  return [gone, added, staying]
}

function followScan(
  page: Page,
  scan: ReturnType<typeof recogniseFields>,
  { attaching = false, settled = false, rechosen = new Set() }: SyncOptions,
): void {
  const { payload } = page.model
  const rendered = renameFields(page, scan.found, rechosen)
  const [gone, added, staying] = placeFields(page, scan.found, rendered || settled)
  const writes: Writes = new Map()

  removeFields(page, gone, [...staying.keys()], scan.tree)
  for (const [field, now] of staying) {
    const held = field.path && givenAt(payload.peek(), field.path)
    if (held !== undefined && (!now || !equal(held, field.value))) writes.set(field, held)
    else if (!now && field.path) {
      page.setValue(field, field.markupDefault)
      writes.set(field, field.markupDefault)
    } else if (rechosen.has(field) || (rendered && field.hasLostPick)) followChoices(page, field, writes, now)
    else if (now) readEdit(page, field, undefined, now)
  }
  addFields(page, added, attaching, writes)
  writeFields(page, writes)
}

/** Reads the whole page, and brings the payload and the controls into agreement. */
export function syncPage(page: Page, options: SyncOptions = {}): void {
  const scan = page.tryScan(() => recogniseFields(page))
  if (!scan) return
  const { payload } = page.model
  const before = payload.read()
  page.sync(() => {
    followScan(page, scan, options)
    payload.set([], share(before, payload.read()))
    // Fields have come and gone, and their markup defaults with them.
    page.model.reassess()
  })
}

/** `syncPage` as a command. */
export function refresh(page: Page): void {
  page.batch.command(() => page.roots.length && syncPage(page))
}

/** Lets the payload win at `path` until the framework has rendered what follows from a command. */
export function protectUntilRender(page: Page, path: Path): void {
  const { batch, fields } = page
  if (!page.roots.length) return
  page.noteSet(path)
  if (page.justSet.length > 1) return
  void afterRender().then(() =>
    batch.run(() => {
      try {
        batch.command(() => fields.all.every((field) => field.isInPlace) || syncPage(page, { settled: true }))
      } finally {
        // Even after a throw, and before the subscribers hear, since one of them may run a command.
        page.noteRendered()
      }
    }),
  )
}
