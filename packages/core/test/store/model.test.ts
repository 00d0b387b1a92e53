import fc from 'fast-check'
import { createFormStore } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { findAll } from '../mount'
import { noteIn, ORDER_MARKUP, rowRenderer, screenOf, showNote } from './order-page'
import { named, settle, type } from './user'

const text = fc.constantFrom('', 'x', 'y y')
const index = fc.nat(5)
const size = fc.constantFrom('s', 'm', null)
const scalars = fc.record({
  title: text,
  qty: fc.constantFrom(null, 1, 2),
  agree: fc.boolean(),
  tags: fc.subarray(['a', 'b']),
})
const row = fc.record({ name: text, size })
const step = <Kind extends string, Fields extends object>(kind: Kind, fields?: Fields) =>
  fc.record({ kind: fc.constant(kind), ...fields }) as fc.Arbitrary<any>

const rowSteps = [
  step('insert', { index, row }),
  step('remove', { index }),
  step('move', { index, to: index }),
]
const commands = [
  step('set', { values: scalars, key: fc.constantFrom('title', 'qty', 'agree', 'tags') }),
  step('write', { values: scalars }),
  step('setCell', { index, text }),
]
const pageSteps = [
  step('type', { text }),
  step('typeNumber', { text: fc.constantFrom('', '1', '2', '02') }),
  step('tick', { index: fc.nat(2) }),
  step('typeCell', { index, text }),
  step('pickSize', { index, second: fc.boolean() }),
  step('toggleNote', { fades: fc.boolean() }),
  step('endFades'),
  step('save'),
  step('answer', { refuses: fc.boolean() }),
  step('openAnother', { values: scalars }),
  step('typeNote', { text }),
  step('toggleDisabled'),
  step('refetch', { values: scalars }),
  step('reset', { native: fc.boolean() }),
  step('refresh'),
]

async function rendered() {
  for (let turn = 0; turn < 8; turn++) await Promise.resolve()
}

/** Plays ticks of steps against a store and a plain model, and compares them with the screen after each. */
async function play(owner: 'store' | 'app', keepRemoved: boolean, ticks: any[][]) {
  const items = [1, 2].map((id) => ({ id, name: `row ${id}`, size: 's' as string | null }))
  let baseline: any = { id: 7, title: 'x', qty: 1, agree: false, tags: ['a'], note: 'n', items }
  let model = structuredClone(baseline)
  let lastId = 2
  let noteShown = true
  const element = document.body.appendChild(document.createElement('form'))
  element.innerHTML = ORDER_MARKUP
  showNote(element, true)
  /** What the last submit took, as far as no record has answered it. */
  let sent: any
  const saves: { base: any; data: any; answer: (saved?: object) => void }[] = []
  const form = createFormStore<any>({
    initial: baseline,
    keepRemoved,
    async onSubmit(data) {
      const saved = await new Promise<any>((answer) => saves.push({ base: baseline, data, answer }))
      return saved ? form.setInitial(saved) : form.setErrors({ '': 'Refused' })
    },
  })
  const renderRows = rowRenderer(element)
  // The app knows a row by an object of its own, which has nothing to do with the payload.
  let appRows: object[] = items.map(() => ({}))
  const render = () => renderRows(owner === 'store' ? form.rows('items').map(({ key }) => key) : appRows)
  render()
  const detach = form.attach(element)
  const cell = (at: number, key: number) => findAll(findAll(element, 'li')[at]!, 'input')[key]!

  function takeRecord(values: object) {
    for (const [key, value] of Object.entries(values)) {
      const same = (a: unknown, b: unknown) => String(a) === String(b)
      const isFree = same((sent ?? baseline)[key], baseline[key]) || !same(value, baseline[key])
      if (isFree && same(model[key], (sent ?? baseline)[key])) model[key] = structuredClone(value)
      if (isFree && sent) sent[key] = value
    }
    return (baseline = { ...baseline, ...values })
  }

  function restart() {
    model = structuredClone(baseline)
    sent = undefined
    appRows = items.map(() => ({}))
  }

  function answerOldest(refuses: boolean) {
    const { base, data, answer } = saves.shift()!
    const { title, qty, agree, tags } = data
    const values = { title: title.toUpperCase(), qty, agree, tags }
    if (base.id !== baseline.id) return answer(refuses ? undefined : { ...base, ...values })
    if (!refuses || base !== baseline) return answer(takeRecord(values))
    sent = undefined
    answer()
  }

  function apply(step: any) {
    const count = model.items.length
    const at = step.index % count
    const moveIn = (list: unknown[]) => list.splice(step.to % count, 0, ...list.splice(at, 1))
    if (!count && /remove|move|Cell|Size/.test(step.kind)) return
    switch (step.kind) {
      case 'insert': {
        const place = step.index % (count + 1)
        const added = owner === 'store' ? { id: ++lastId, ...step.row } : { name: '', size: null }
        model.items.splice(place, 0, { ...added })
        return owner === 'store' ? form.insert('items', place, added) : appRows.splice(place, 0, {})
      }
      case 'remove':
        // A list whose rows all go looks like a wizard's step, and is refilled when it returns.
        if (owner === 'app' && (count === 1 || appRows.filter((row) => onPage.has(row)).length === 1)) return
        model.items.splice(at, 1)
        return owner === 'store' ? form.remove('items', at) : appRows.splice(at, 1)
      case 'move':
        moveIn(model.items)
        return owner === 'store' ? form.move('items', at, step.to % count) : moveIn(appRows)
      case 'set':
        return form.set(step.key, (model[step.key] = structuredClone(step.values[step.key])))
      case 'write':
        Object.assign(model, structuredClone(step.values))
        return form.write(step.values)
      case 'setCell':
        return form.set(`items[${at}].name`, (model.items[at].name = step.text))
      case 'type':
        return type(named(element, 'title'), (model.title = step.text))
      case 'typeNumber':
        model.qty = step.text ? Number(step.text) : null
        return type(named(element, 'qty'), step.text)
      case 'tick': {
        findAll(element, '[type=checkbox]')[step.index]!.click()
        const tag = 'ab'[step.index - 1]
        if (!tag) return (model.agree = !model.agree)
        return (model.tags = ['a', 'b'].filter((other) => model.tags.includes(other) !== (other === tag)))
      }
      case 'typeCell':
        return type(cell(at, 0), (model.items[at].name = step.text))
      case 'pickSize':
        model.items[at].size = step.second ? 'm' : 's'
        return cell(at, step.second ? 2 : 1).click()
      case 'toggleNote':
        if (!keepRemoved && noteShown) delete model.note
        else model.note ??= baseline.note
        return showNote(element, (noteShown = !noteShown), step.fades)
      case 'endFades':
        return findAll(element, '.leaving').forEach((left) => left.remove())
      case 'typeNote':
        return noteShown && type(noteIn(element)!, (model.note = step.text))
      case 'toggleDisabled':
        return named(element, 'qty').toggleAttribute('disabled')
      case 'refetch':
        return form.setInitial(takeRecord(step.values))
      case 'save':
        if (!saves.some(({ base }) => base.id === baseline.id)) sent = structuredClone(model)
        return form.submit()
      case 'answer':
        return saves.length && answerOldest(step.refuses)
      case 'openAnother':
        baseline = { ...baseline, ...step.values, id: baseline.id + 1 }
        restart()
        form.setInitial(baseline)
        return expect(form.getState().errors).toEqual({})
      case 'reset':
        restart()
        return step.native && owner === 'store' ? element.reset() : form.reset()
      default:
        return form.refresh()
    }
  }

  let onPage = new Set(appRows)
  const history: [ReturnType<typeof form.getState>, unknown][] = []
  try {
    await rendered()
    for (const steps of ticks) {
      if (steps[0].kind === 'reset' && saves.length && owner === 'app') continue
      steps.forEach(apply)
      if (steps[0].native && owner === 'store') await Promise.resolve()
      // While an earlier record's save runs, a reset waits for a task.
      if (steps[0].kind === 'answer' || (steps[0].kind === 'reset' && saves.length)) await settle()
      queueMicrotask(render)
      await rendered()
      onPage = new Set(appRows)

      const state = form.getState()
      history.push([state, structuredClone(model)])
      expect(state.submitting).toBe(saves.some(({ base }) => base.id === baseline.id))
      const { id, note, items: rows, ...shown } = model
      expect(screenOf(element)).toEqual({
        ...shown,
        ...(noteShown && { note }),
        items: rows.map(({ name, size }: any) => ({ name, size })),
      })
      for (const key of ['title', 'qty', 'agree', 'tags', 'note']) {
        expect(state.changed.includes(key), key).toBe(
          JSON.stringify(model[key]) !== JSON.stringify(baseline[key]),
        )
      }
      const rowsDiffer = JSON.stringify(rows) !== JSON.stringify(items)
      if (owner === 'store') expect(state.changed.some((path) => path.startsWith('items'))).toBe(rowsDiffer)
    }
    // Read only now: a snapshot has to stay as it was, whatever came after it.
    for (const [state, expected] of history) expect(state.payload).toEqual(expected)
  } finally {
    detach()
    element.remove()
  }
}

describe('random edits, commands, saves, records and renders', () => {
  const one = (steps: fc.Arbitrary<unknown>[]) => fc.oneof(...steps).map((only) => [only])
  const several = (steps: fc.Arbitrary<unknown>[]) =>
    fc.array(fc.oneof(...steps), { minLength: 1, maxLength: 4 })
  const ticksOf = {
    store: fc.oneof(one(pageSteps), several([...rowSteps, ...commands])),
    app: fc.oneof(one([...pageSteps, ...commands]), several(rowSteps)),
  }

  it.each(['store', 'app'] as const)(
    'leave the store equal to a plain model and to the controls, with rows that the %s owns',
    (owner) =>
      fc.assert(
        fc.asyncProperty(
          fc.boolean(),
          fc.array(ticksOf[owner], { maxLength: 30, size: 'max' }),
          (keep, ticks) => play(owner, owner === 'store' && keep, ticks),
        ),
        { seed: 5, numRuns: 120 },
      ),
    60_000,
  )
})
