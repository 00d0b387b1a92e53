import { race, range, type Candidate, type Race } from '../race.ts'
import { ROW_KEYS, type LiveForm, type Render, type Values } from './live-form.ts'
import { mountHidden } from './markup.ts'
import { svelteForms, svelteReaders } from './svelte-forms.ts'
import { settle } from './timing.ts'
import { vueForms, vueReaders } from './vue-forms.ts'

const frameworks = [
  { framework: 'Vue', forms: vueForms, readers: vueReaders },
  { framework: 'Svelte', forms: svelteForms, readers: svelteReaders },
]

function fieldsOf(count: number): Values {
  return Object.fromEntries(range(count, (index) => [`f${index}`, `value ${index}`]))
}

/** Waits out the render, and the observers and microtasks that follow it, so that they are on the clock. */
async function finish(form: LiveForm): Promise<void> {
  await form.flush()
  await settle()
}

/** Holds one rendered form at a time. */
function stage(render: Render): {
  target: HTMLElement
  form(): LiveForm
  clear(): void
  show(fields: Values, rows: Values[]): Promise<void>
} {
  const target = mountHidden('div')
  let form: LiveForm | undefined
  return {
    target,
    form: () => form!,
    clear() {
      form?.unmount()
      form = undefined
    },
    show: (fields, rows) => finish((form = render(target, fields, rows))),
  }
}

const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 20))

async function typing(name: string, render: Render, count: number): Promise<Candidate> {
  const { target, form, show } = stage(render)
  await show(fieldsOf(count), [])
  const input = target.querySelectorAll('input')[500]!
  let keys = 0
  function run(): unknown {
    input.value = `typed ${keys++}`
    input.dispatchEvent(new Event('input', { bubbles: true }))
    return form().flush()
  }
  return { name, run, check: () => form().valueOf('f500') === input.value }
}

export async function keystroke(): Promise<Race[]> {
  const races: Race[] = []
  for (const { framework, forms, readers } of frameworks) {
    const candidates: Candidate[] = []
    for (const [name, render] of Object.entries({ ...forms, ...readers }))
      candidates.push(await typing(name, render, 1000))
    candidates.push(await typing('form-payload-kit, 10,000 fields', forms['form-payload-kit']!, 10_000))
    races.push(
      await race(`One keystroke in 1,000 fields, ${framework}`, candidates, { rounds: 21, calls: 100 }),
    )
  }
  return races
}

async function inEach(
  title: string,
  toCandidate: (parts: ReturnType<typeof stage>) => Omit<Candidate, 'name'>,
): Promise<Race[]> {
  const races: Race[] = []
  for (const { framework, forms } of frameworks) {
    const stages = Object.entries(forms).map(([name, render]) => ({ name, parts: stage(render) }))
    const candidates = stages.map(({ name, parts }) => ({ name, ...toCandidate(parts) }))
    races.push(await race(`${title}, ${framework}`, candidates, { rounds: 7 }))
    for (const { parts } of stages) parts.clear()
  }
  return races
}

export function attach(): Promise<Race[]> {
  const fields = fieldsOf(1000)
  return inEach('Render, attach and fill 1,000 fields', ({ target, clear, show }) => ({
    prepare: () => (clear(), pause()),
    run: () => show(fields, []),
    check: () => target.querySelectorAll('input')[999]?.value === 'value 999',
  }))
}

export function rows(): Promise<Race[]> {
  const items = (): Values[] =>
    range(200, (row) => Object.fromEntries(ROW_KEYS.map((key) => [key, key + row])))
  return inEach('Remove the first of 200 rows of 5 fields', ({ target, form, clear, show }) => ({
    prepare: () => (clear(), show({}, items()).then(pause)),
    run: () => (form().removeFirstRow(), finish(form())),
    check() {
      const inputs = target.querySelectorAll('input')
      return (
        form().rowCount() === 199 &&
        inputs.length === 995 &&
        inputs[0]?.value === 'a1' &&
        inputs[994]?.value === 'e199'
      )
    },
  }))
}
