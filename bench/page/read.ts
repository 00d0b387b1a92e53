import { parseSubmission } from '@conform-to/dom/future'
import { readForm } from 'form-payload-kit'
import { race, range, same, type Candidate, type Race } from '../race.ts'
import { inFieldsets, mixed, mountHidden, radioGroups } from './markup.ts'

type Rows = { rows: Record<string, unknown>[] }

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

export async function read(): Promise<Race[]> {
  const races = [await firstRead()]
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
