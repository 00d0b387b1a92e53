import { parseSubmission } from '@conform-to/dom/future'
import { readForm } from 'form-payload-kit'
import { race, range, same, type Candidate, type Race } from '../race.ts'
import { inFieldsets, mixed, mountHidden, radioGroups } from './markup.ts'

type Rows = { rows: Record<string, unknown>[] }

const MIDDLE_ROW = 62

function typedRows(controls: number, size: (index: number) => string): Rows {
  const due = new Date('2025-03-14')
  const row = (qty: number): Record<string, unknown> => ({
    title: `Row ${qty}`,
    qty,
    due,
    done: true,
    [size(qty)]: 'm',
    unit: 'g',
    note: 'A note',
  })
  return { rows: range(controls / 8, row) }
}

async function compare(
  title: string,
  markup: string,
  expected: unknown,
  controls: number,
  conform: boolean,
): Promise<Race> {
  const form = mountHidden('form', markup)
  const check = (result: unknown): boolean => same(result, expected)
  const native = (): object => Object.fromEntries(new FormData(form))
  const candidates: Candidate[] = [
    {
      name: 'Object.fromEntries(new FormData(form))',
      run: native,
      check: (result) => Object.keys(result as object).length > 0,
    },
    { name: 'readForm, repeated', run: () => readForm(form), check },
    {
      name: 'readForm, after a DOM change',
      run() {
        form.toggleAttribute('id')
        return readForm(form)
      },
      check,
    },
  ]
  if (conform) {
    candidates.push({
      name: '@conform-to/dom',
      run: () => parseSubmission(new FormData(form)).payload,
      check: (result) => (result as Rows).rows.at(-1)?.qty === `${controls / 8 - 1}`,
    })
  }
  const result = await race(title, candidates, { rounds: 21, calls: controls > 1000 ? 3 : 20 })
  form.remove()
  return result
}

/** Elements that no script has touched also pay for their JavaScript wrappers. */
function firstRead(): Promise<Race> {
  let form: HTMLFormElement | undefined
  const prepare = (): void => {
    form?.remove()
    form = mountHidden('form', mixed(1000))
  }
  return race('First read of a new form, 1,000 mixed controls', [
    {
      name: 'Object.fromEntries(new FormData(form))',
      prepare,
      run: () => Object.fromEntries(new FormData(form)),
      check: (result) => Object.keys(result as object).length === 875,
    },
    {
      name: 'readForm',
      prepare,
      run: () => readForm(form!),
      check: (result) =>
        same(
          result,
          typedRows(1000, () => 'size'),
        ),
    },
    {
      name: '@conform-to/dom',
      prepare,
      run: () => parseSubmission(new FormData(form)).payload,
      check: (result) => (result as Rows).rows.length === 125,
    },
  ]).finally(() => form?.remove())
}

type Reader = 'native' | 'conform' | 'ours'

const READERS: Record<Reader, [name: string, read: (form: HTMLFormElement) => unknown]> = {
  native: ['Object.fromEntries(new FormData(form))', (form) => Object.fromEntries(new FormData(form))],
  conform: ['@conform-to/dom', (form) => parseSubmission(new FormData(form)).payload],
  ours: ['readForm', (form) => readForm(form)],
}

/** Every candidate makes the same change on the clock, to a page that it has read before. */
async function afterChange(
  title: string,
  readers: Reader[],
  add: (form: HTMLFormElement, count: number) => Element,
  addedToRow: Record<string, string> = {},
): Promise<Race> {
  const form = mountHidden('form', mixed(1000))
  const added: Element[] = []
  const undo = (): void => added.splice(0).forEach((element) => element.remove())
  const expected = typedRows(1000, () => 'size')
  Object.assign(expected.rows[MIDDLE_ROW]!, addedToRow)
  const extras = Object.keys(addedToRow).length
  const checks: Record<Reader, Candidate['check']> = {
    native: (result) => Object.keys(result as object).length === 875 + extras,
    conform: (result) => (result as Rows).rows.flatMap(Object.keys).length === 875 + extras,
    ours: (result) => same(result, expected),
  }
  const candidates = readers.map((reader): Candidate => {
    const [name, read] = READERS[reader]
    return {
      name,
      prepare: () => (undo(), read(form)),
      run: () => (added.push(add(form, added.length)), read(form)),
      check: checks[reader],
    }
  })
  const result = await race(title, candidates, { calls: 10 })
  undo()
  form.remove()
  return result
}

function addToast(): Element {
  const toast = Object.assign(document.createElement('div'), { hidden: true, role: 'status' })
  toast.append('Saved.', Object.assign(document.createElement('button'), { textContent: 'Close' }))
  return document.body.appendChild(toast)
}

function addField(form: HTMLFormElement, count: number): Element {
  const name = `rows[${MIDDLE_ROW}].extra${count}`
  return form.children[MIDDLE_ROW]!.appendChild(
    Object.assign(document.createElement('input'), { name, value: 'new' }),
  )
}

export async function read(): Promise<Race[]> {
  const races = [
    await firstRead(),
    await afterChange(
      'Add a toast elsewhere, then read 1,000 mixed controls',
      ['native', 'ours', 'conform'],
      addToast,
    ),
    await afterChange(
      'Add a field, then read 1,000 mixed controls',
      ['conform', 'ours', 'native'],
      addField,
      { extra0: 'new' },
    ),
  ]
  for (const count of [1000, 10_000]) {
    const label = `Read ${count.toLocaleString('en')}`
    const answers = Object.fromEntries(range(count / 10, (index) => [`q${index}`, '7']))
    races.push(
      await compare(
        `${label} mixed controls`,
        mixed(count),
        typedRows(count, () => 'size'),
        count,
        true,
      ),
      await compare(
        `${label} in named fieldsets`,
        inFieldsets(count),
        typedRows(count, (index) => `size${index}`),
        count,
        false,
      ),
      await compare(`${label} radios in groups`, radioGroups(count), answers, count, false),
    )
  }
  return races
}
