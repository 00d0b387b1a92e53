import { FormPayloadError, readForm, writeForm, type ReadOptions } from 'form-payload-kit'
import { byId, create } from './dom.ts'
import formStyles from './form.css?inline'
import { inspect } from './inspect.ts'
import { sanitize } from './sanitize.ts'

const SAMPLE = `<form>
  <label>Name <input name="user.name" value=" Ada "></label>
  <label>Age <input name="user.age" type="number" value="36"></label>
  <label>Born <input name="user.born" type="date"></label>
  <label>Plan <input name="plan" value="free" disabled></label>
  <label><input name="tags[]" type="checkbox" value="a" checked> A</label>
  <label><input name="tags[]" type="checkbox" value="b"> B</label>
</form>`

/** Each option's choices, its default first. */
const OPTIONS = {
  nested: [true, false],
  coerce: [true, false],
  disabled: [false, true],
  strict: [false, true],
  trim: [false, true, 'collapse'],
  empty: ['keep', 'null', 'omit'],
  dates: ['date', 'string'],
  indexes: ['keep', 'compact', 'keys'],
} satisfies { [Name in keyof ReadOptions]: ReadOptions[Name][] }

function switchFor([name, choices]: [string, unknown[]]): Node {
  if (choices.every((choice) => typeof choice === 'boolean')) {
    return create(
      'label',
      {},
      create('input', { name, type: 'checkbox', role: 'switch', checked: choices[0] }),
      name,
    )
  }
  const select = create('select', { name }, ...choices.map((choice) => new Option(String(choice))))
  select.dataset.type = 'auto'
  return create('label', {}, name, select)
}

function explain(error: unknown): string {
  if (error instanceof FormPayloadError) return `${error.message} (${error.code})`
  if (error instanceof SyntaxError) return `That is not JSON yet: ${error.message}`
  throw error
}

/** Sets up the scratch page, which keeps what was pasted while other pages show. */
export function startScratch(): void {
  const markup = byId<HTMLTextAreaElement>('markup')
  const json = byId<HTMLTextAreaElement>('json')
  const switches = byId('options')
  const pasted = create('div', { className: 'stage pasted' })
  byId('preview')
    .attachShadow({ mode: 'open' })
    .append(create('style', {}, formStyles), pasted)
  const options = (): ReadOptions => readForm(switches)

  function read(): void {
    let payload: unknown
    try {
      payload = readForm(pasted, options())
      byId('problem').textContent = pasted.querySelector('[name]')
        ? ''
        : 'No control has a name, so there is nothing to read.'
    } catch (error) {
      byId('problem').textContent = explain(error)
    }
    byId('result').replaceChildren(...(payload ? inspect(payload) : []))
    if (!payload || document.activeElement === json) return
    // JSON has no files, and a key that is left out leaves its control alone.
    const hasFile = (value: unknown): boolean => [value].flat().some((item) => item instanceof File)
    json.value = JSON.stringify(payload, (_, value: unknown) => (hasFile(value) ? undefined : value), 2)
    byId('written').textContent = ''
  }

  function write(): void {
    try {
      const { unmatched } = writeForm(pasted, JSON.parse(json.value), { ...options(), events: false })
      byId('written').textContent = unmatched.length ? `No control took ${unmatched.join(', ')}.` : 'Written.'
      read()
    } catch (error) {
      byId('written').textContent = explain(error)
    }
  }

  function paste(): void {
    pasted.replaceChildren(sanitize(markup.value))
    read()
  }

  switches.append(...Object.entries(OPTIONS).map(switchFor))
  switches.addEventListener('change', read)
  markup.addEventListener('input', paste)
  json.addEventListener('input', write)
  pasted.addEventListener('input', read)
  pasted.addEventListener('reset', () => setTimeout(read))
  pasted.addEventListener('submit', (event) => event.preventDefault())
  markup.value = SAMPLE
  paste()
}
