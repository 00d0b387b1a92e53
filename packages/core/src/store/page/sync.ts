import { FormPayloadError } from '../../error'
import type { Field } from '../../dom/control'
import { startsWith } from '../../paths/path'
import { share } from '../../values/copy'
import { equal } from '../../values/equal'
import { put, type Context } from '../context'
import { enter } from './enter'
import { inferMoves } from './infer-moves'
import { leave } from './leave'
import { isInDroppedRow, payloadWins } from '../ownership'
import { pairFields, type Pairing } from './pair'
import { indexSlots } from '../commands/rearrange'
import { lostPick, reoffer } from './reoffer'
import { planShow } from './show'
import { givenAt, hold, see, type Look, type Slot } from '../slot'
import { takeEdit } from './take'

export interface SyncOptions {
  /** The controls may hold typing from before hydration. */
  attaching?: boolean
  /** The render that a command caused is over, so the names on the page are final. */
  settled?: boolean
  /** The selects whose options changed. */
  reoffered?: Set<Slot>
}

function sameControls(a: Field, b: Field): boolean {
  return (
    a.members.length === b.members.length &&
    a.members.every(
      ({ element, adapter }, index) =>
        element === b.members[index]!.element && adapter === b.members[index]!.adapter,
    )
  )
}

export function isInPlace({ path, named }: Slot): boolean {
  return path === named || (path?.length === named.length && startsWith(path, named))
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

/** Reads the whole page, and brings the payload and the controls into agreement. */
export function sync(
  context: Context,
  { attaching = false, settled, reoffered = new Set() }: SyncOptions = {},
): void {
  const page = readPage(context)
  if (!page) return
  const [layout, pairings] = page
  const before = context.payload.read()
  if (context.hooks.pull) put(context, [], share(before, context.hooks.pull()))

  const staying = new Set<Slot>()
  let rendered = pairings.length !== context.slots.length
  for (const { slot, field, named, shapes } of pairings) {
    if (slot && !sameControls(slot.field, field)) reoffered.add(slot)
    rendered ||=
      !slot || reoffered.has(slot) || named.length !== slot.named.length || !startsWith(named, slot.named)
    if (slot) staying.add(Object.assign(slot, { field, named, shapes }))
  }
  inferMoves(context, staying)

  const wanted = new Map<Slot, unknown>()
  const gone = context.slots.filter((slot) => !staying.has(slot))
  const entering: Slot[] = []
  const unmoved: [Slot, Look][] = []
  const slots = pairings.map((pairing) => {
    let { slot } = pairing
    if (slot && (isInPlace(slot) || !(rendered || settled))) unmoved.push([slot, pairing.now])
    else if (slot && (!slot.path || payloadWins(context, slot.path))) {
      // The controls now stand for another row, and show its value.
      Object.assign(slot, {
        key: pairing.key,
        path: isInDroppedRow(context, slot.named) ? undefined : slot.named,
      })
      unmoved.push([slot, slot.seen])
      if (slot.path) wanted.set(slot, undefined)
    } else {
      if (slot) gone.push(slot)
      slot = createSlot(pairing)
      if (isInDroppedRow(context, slot.named)) slot.path = undefined
      entering.push(slot)
    }
    for (const { element } of slot.field.members) context.byElement.set(element, slot)
    return slot
  })
  context.slots = slots
  context.sharedRadios = layout.sharedRadios
  indexSlots(context)

  leave(
    context,
    gone,
    unmoved.map(([slot]) => slot),
    layout.tree,
  )
  for (const [slot, now] of unmoved) {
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
