import type { Field } from '../../dom/scan/control'
import { FormPayloadError } from '../../error'
import type { Path } from '../../paths/parse-name'
import { startsWith } from '../../paths/path'
import { share } from '../../values/copy'
import { equal } from '../../values/equal'
import { command } from '../batch'
import type { Context } from '../context'
import { givenAt } from '../lookup'
import { isInDroppedRow, payloadWins } from '../ownership'
import { put } from '../put'
import { hold, indexSlots, isInPlace, see, type Look, type Slot } from '../slot'
import { enter } from './enter'
import { inferMoves } from './infer-moves'
import { leave } from './leave'
import { pairFields, type Pairing } from './pair'
import { lostPick, reoffer } from './reoffer'
import { planShow } from './show'
import { takeEdit } from './take'

interface SyncOptions {
  /** The controls may hold typing from before hydration. */
  attaching?: boolean
  /** The render that a command caused is over, so the names on the page are final. */
  settled?: boolean
  /** The fields whose options or boxes changed. */
  reoffered?: Set<Slot>
}

/** What became of the slots in one scan. Those that stay come with how they read now. */
type Placement = [gone: Slot[], entering: Slot[], staying: Map<Slot, Look>]

function sameControls({ members: a }: Field, { members: b }: Field): boolean {
  return (
    a.length === b.length &&
    a.every(({ element, adapter }, index) => element === b[index]!.element && adapter === b[index]!.adapter)
  )
}

function createSlot({ field, shapes, named, key, now }: Pairing): Slot {
  const { value } = now
  const slot: Slot = {
    field,
    shapes,
    named,
    path: named,
    key,
    seen: now,
    value,
    anchor: undefined,
    fallback: value,
    picked: undefined,
  }
  see(slot, now)
  return slot
}

function readPage(context: Context): ReturnType<typeof pairFields> | undefined {
  const before = context.broken
  context.unchecked = true
  try {
    context.broken = undefined
    return pairFields(context)
  } catch (error) {
    if (!(error instanceof FormPayloadError)) throw error
    context.broken = error
    if (error.message !== before?.message) console.error(error)
    return undefined
  }
}

/** Gives the slots that stay their new fields, and says whether the page was rendered since the last scan. */
function renewSlots(context: Context, pairings: Pairing[], reoffered: Set<Slot>): boolean {
  const staying = new Set<Slot>()
  let rendered = pairings.length !== context.slots.length
  for (const { slot, field, named, shapes } of pairings) {
    if (slot && !sameControls(slot.field, field)) reoffered.add(slot)
    rendered ||=
      !slot || reoffered.has(slot) || named.length !== slot.named.length || !startsWith(named, slot.named)
    if (slot) staying.add(Object.assign(slot, { field, named, shapes }))
  }
  inferMoves(context, staying)
  return rendered
}

/** Makes the page's fields the store's slots. Until names are `final`, a slot may stay ahead of its name. */
function placeSlots(
  context: Context,
  pairings: Pairing[],
  final: boolean,
  wanted: Map<Slot, unknown>,
): Placement {
  const paired = new Set(pairings.map(({ slot }) => slot))
  const gone = context.slots.filter((slot) => !paired.has(slot))
  const entering: Slot[] = []
  const staying = new Map<Slot, Look>()
  const pathFor = ({ named }: Slot): Path | undefined => (isInDroppedRow(context, named) ? undefined : named)

  context.slots = pairings.map((pairing) => {
    let { slot } = pairing
    if (slot && (isInPlace(slot) || !final)) staying.set(slot, pairing.now)
    else if (slot && (!slot.path || payloadWins(context, slot.path))) {
      // The controls now stand for another row, and show its value.
      slot.key = pairing.key
      slot.path = pathFor(slot)
      staying.set(slot, slot.seen)
      if (slot.path) wanted.set(slot, undefined)
    } else {
      if (slot) gone.push(slot)
      slot = createSlot(pairing)
      slot.path = pathFor(slot)
      entering.push(slot)
    }
    for (const { element } of slot.field.members) context.byElement.set(element, slot)
    return slot
  })
  indexSlots(context)
  return [gone, entering, staying]
}

/** Reads the whole page, and brings the payload and the controls into agreement. */
export function sync(
  context: Context,
  { attaching = false, settled = false, reoffered = new Set() }: SyncOptions = {},
): void {
  const page = readPage(context)
  if (!page) return
  const [layout, pairings] = page
  const before = context.payload.read()
  if (context.hooks.pull) put(context, [], share(before, context.hooks.pull()))

  const rendered = renewSlots(context, pairings, reoffered)
  const wanted = new Map<Slot, unknown>()
  const [gone, entering, staying] = placeSlots(context, pairings, rendered || settled, wanted)
  context.sharedRadios = layout.sharedRadios

  leave(context, gone, [...staying.keys()], layout.tree)
  for (const [slot, now] of staying) {
    const held = slot.path && givenAt(context.payload.peek(), slot.path)
    if (wanted.has(slot) || (held !== undefined && !equal(held, slot.value))) {
      if (held === undefined) hold(context, slot, slot.fallback)
      wanted.set(slot, held === undefined ? slot.fallback : held)
    } else if (reoffered.has(slot) || (rendered && lostPick(slot))) reoffer(context, slot, wanted, now)
    else takeEdit(context, slot, undefined, now)
  }
  enter(context, entering, attaching, wanted)
  planShow(context, wanted)()
  put(context, [], share(before, context.payload.read()))
  // Slots have come and gone, so what counts as changed must be worked out anew.
  context.dirtied.push([])
  context.hooks.scanned?.()
}

/** `sync` as a command. */
export function refresh(context: Context): void {
  command(context, () => {
    if (context.roots.length) sync(context)
  })
}
