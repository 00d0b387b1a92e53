import { bindObject, createFormStore, readForm, setValue, type FormStore } from 'form-payload-kit'
import * as v from 'valibot'
import { race, range, type Candidate, type Race } from '../race.ts'
import { mountHidden } from './markup.ts'

/** Sets some work up on a fresh form of `size` fields. */
type Work = (size: number) => Timed | Promise<Timed>
type Timed = Pick<Candidate, 'provoke' | 'run' | 'check'>

const SIZES = [1000, 8000]
const cleanUps: (() => void)[] = []

function page(size: number, control: (index: number) => string): HTMLFormElement {
  const form = mountHidden('form', `<fieldset>${range(size, control).join('')}</fieldset>`)
  cleanUps.push(() => form.remove())
  return form
}

function attach(form: HTMLFormElement, options: object = {}): FormStore {
  const store = createFormStore(options)
  cleanUps.push(store.attach(form))
  return store
}

const key = (index: number): string => `<input name="group.f${index}" value="a">`
const row = (index: number): string => `<input name="items[${index}].text" value="a">`
const blankRow = (index: number): string => `<input name="items[${index}].text" required>`
const count = (value: unknown): number => Object.keys(value ?? {}).length
const record = (size: number, text: string): object => ({ items: range(size, () => ({ text })) })

function type(form: HTMLFormElement): void {
  const input = form.querySelector('input')!
  input.value += 'b'
  input.dispatchEvent(new Event('input', { bubbles: true }))
}

function typing(options: object, markup = row): Work {
  return async (size) => {
    const form = page(size, markup)
    const store = attach(form, options)
    await store.validate()
    return { run: () => (type(form), store.getState().valid), check: () => store.getState().dirty }
  }
}

function failing(options: object, markup: typeof row): Work {
  return (size) => {
    const store = attach(page(size, markup), { ...options, onSubmit() {} })
    return { run: () => store.submit(), check: () => count(store.getState().errors) === size }
  }
}

/** A change that the app makes to the page, and how many keys are then left at `path`. */
function rendering(
  markup: typeof row,
  render: (inputs: HTMLInputElement[]) => void,
  [path, share]: [string, number],
  options?: object,
): Work {
  return (size) => {
    const form = page(size, markup)
    const store = attach(form, options)
    const inputs = [...form.querySelectorAll('input')]
    return {
      provoke: () => render(inputs),
      run: store.refresh,
      check: () => count(store.get(path)) === size * share,
    }
  }
}

function giving(give: (store: FormStore, values: object, size: number) => void): Work {
  return (size) => {
    const form = page(size, row)
    const store = attach(form, { initial: record(size, 'a') })
    const values = record(size, 'b')
    return { run: () => give(store, values, size), check: () => form.querySelector('input')!.value === 'b' }
  }
}

const dropOdd = (inputs: HTMLInputElement[]): void => inputs.forEach((input, at) => at % 2 && input.remove())
const lockOdd = (inputs: HTMLInputElement[]): void =>
  inputs.forEach((input, at) => (input.disabled = at % 2 > 0))
const lockAll = (inputs: HTMLInputElement[]): void => inputs.forEach((input) => (input.disabled = true))
const dropAll = (inputs: HTMLInputElement[]): void => inputs[0]!.parentElement!.remove()

const WORK: Record<string, Work> = {
  'A keystroke, with an error on every field': typing({}, blankRow),
  'A keystroke, with a rule on every row': typing({ rules: { 'items[].text': () => undefined } }),
  'A keystroke, with rules that read the payload': typing({
    rules: { 'items[].text': (_: unknown, { payload }: { payload: unknown }) => !payload && 'No payload.' },
  }),
  'A keystroke, with a schema': typing({
    schema: v.object({ items: v.array(v.object({ text: v.string() })) }),
  }),
  'A keystroke, then `update()` of a bound object'(size) {
    const form = page(size, row)
    const object = record(size, 'a') as { items: { text: string }[] }
    const binding = bindObject(form, object)
    cleanUps.push(() => binding.destroy())
    return { run: () => (type(form), binding.update()), check: () => object.items[0]!.text === 'ab' }
  },
  'A submit that fails on every field': failing({}, blankRow),
  'A submit that fails on every row': failing({ rules: { 'items[]': () => 'No.' } }, row),
  'Every other field leaves': rendering(key, dropOdd, ['group', 0.5]),
  'Every field leaves': rendering(key, dropAll, ['group', 0]),
  'Every row leaves': rendering(row, dropAll, ['items', 0]),
  'Half the rows leave, and the rest keep their numbers': rendering(
    row,
    (inputs) => inputs.slice(inputs.length / 2).forEach((input) => input.remove()),
    ['items', 0.5],
  ),
  'Every other row leaves, and the rest are renumbered': rendering(
    row,
    (inputs) =>
      inputs.forEach((input, at) => (at % 2 ? input.remove() : (input.name = `items[${at / 2}].text`))),
    ['items', 0.5],
  ),
  'Each row swaps the two rows inside it': rendering(
    (index) => `<input name="items[${index >> 1}].parts[${index % 2}].text" value="${index}">`,
    (inputs) => inputs.forEach((input, at) => (input.name = `items[${at >> 1}].parts[${1 - (at % 2)}].text`)),
    ['items', 0.5],
  ),
  'Every other field is disabled, under `disabled: false`': rendering(key, lockOdd, ['group', 0.5], {
    disabled: false,
  }),
  'Every row is disabled, under `disabled: false`': rendering(row, lockAll, ['items', 0], {
    disabled: false,
  }),
  write: giving((store, values) => store.write(values)),
  reset: giving((store, values) => store.reset(values)),
  setInitial: giving((store, values) => store.setInitial(values)),
  'A `set` for each field': giving((store, _, size) => {
    for (let index = 0; index < size; index++) store.set(`items[${index}].text`, 'b')
  }),
  'A `setValue` on each checkbox'(size) {
    const form = page(size, () => '<input type="checkbox" name="picks[]" checked>')
    const store = attach(form)
    const boxes = [...form.querySelectorAll('input')]
    return {
      run: () => (boxes.forEach((box, id) => setValue(box, { id })), store.refresh()),
      check: () => store.get(`picks[${size - 1}].id`) === size - 1,
    }
  },
  'A new object on each ticked checkbox'(size) {
    const form = page(size, () => '<input type="checkbox" name="picks[]" checked>')
    const boxes = [...form.querySelectorAll('input')]
    boxes.forEach((box, id) => setValue(box, { id }))
    const store = attach(form)
    return {
      run: () => (boxes.forEach((box, id) => setValue(box, { id, isNew: true })), store.refresh()),
      check: () => store.get(`picks[${size - 1}].isNew`) === true,
    }
  },
  '`readForm` with an adapter'(size) {
    const form = page(size, row)
    const adapters = [{ matches: () => false, read() {}, write() {} }]
    return {
      run: () => readForm(form, { adapters }).items,
      check: (items) => count(items) === size,
    }
  },
}

function cleanUp(): void {
  for (const step of cleanUps.splice(0).reverse()) step()
}

/** Eight times the fields should take about eight times as long. Quadratic work shows as up to 64. */
export async function growth(): Promise<Race[]> {
  const races: Race[] = []
  for (const [title, work] of Object.entries(WORK)) {
    const candidates = SIZES.map((size): Candidate => {
      let current: Timed
      return {
        name: `${size.toLocaleString('en')} fields`,
        async prepare() {
          cleanUp()
          current = await work(size)
        },
        provoke: () => current.provoke?.(),
        run: () => current.run(),
        check: (result) => current.check(result),
      }
    })
    races.push(await race(title, candidates, { rounds: 5 }))
  }
  cleanUp()
  return races
}
