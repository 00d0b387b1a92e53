import { writeForm } from 'form-payload-kit'
import { race, range, same, type Candidate, type Race } from '../race.ts'
import { mountHidden } from './markup.ts'

function texts(): Promise<Race> {
  const keys = range(8, (key) => `k${key}`)
  const form = mountHidden(
    'form',
    range(125, (row) => keys.map((key) => `<input name="rows[${row}].${key}">`).join('')).join(''),
  )
  const inputs = [...form.querySelectorAll('input')]
  const records = ['a', 'b'].map((side) => ({
    rows: range(125, (row) => Object.fromEntries(keys.map((key) => [key, side + row + key]))),
  }))
  const flat = records.map(({ rows }) => rows.flatMap((row) => Object.values(row)))
  // The two records alternate, so that every call changes every control.
  let side = 0
  const check = (): boolean =>
    same(
      inputs.map((input) => input.value),
      flat[side],
    )
  function loop(): void {
    const values = flat[(side ^= 1)]!
    for (let index = 0; index < inputs.length; index++) inputs[index]!.value = values[index]!
  }
  const candidates = [
    { name: 'a bare assignment loop', run: loop, check },
    {
      name: 'writeForm, events: false',
      run: () => writeForm(form, records[(side ^= 1)]!, { events: false }),
      check,
    },
    { name: 'writeForm', run: () => writeForm(form, records[(side ^= 1)]!), check },
  ]
  return race('Write 1,000 changed text controls', candidates, { calls: 10 })
}

function options(count: number): Candidate {
  const form = mountHidden(
    'form',
    `<select name="ids" multiple>${range(count, (id) => `<option>${id}</option>`).join('')}</select>`,
  )
  const picks = [0, 1].map((offset) => range(count / 20, (index) => `${index * 20 + offset}`))
  let side = 0
  return {
    name: `${(count / 20).toLocaleString('en')} of ${count.toLocaleString('en')}`,
    run: () => writeForm(form, { ids: picks[(side ^= 1)] }, { events: false }),
    check: () => same(new FormData(form).getAll('ids'), picks[side]),
  }
}

export async function write(): Promise<Race[]> {
  return [
    await texts(),
    await race('Select options with writeForm', [5000, 10_000, 20_000].map(options), { rounds: 7 }),
  ]
}
