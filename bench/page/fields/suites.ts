import * as v from 'valibot'
import { race, range, type Candidate, type Race } from '../../race.ts'
import { mountHidden } from '../markup.ts'
import { rest, settle, type, untilShown } from '../timing.ts'
import type { FormProps, RenderFields } from './field-form.ts'
import { svelteFields } from './svelte.ts'
import { vueFields } from './vue.ts'

/** Whether a field starts out invalid. */
type Fails = (index: number) => boolean

const FIELDS = 1000
const EDITED = 500
const MESSAGE = 'Too short.'

const SCENES: Record<string, Fails> = {
  'no other error': () => false,
  'an error on half of the fields': (index) => index % 2 === 1,
  'an error on all the other fields': (index) => index !== EDITED,
}

function propsOf(fails: Fails): FormProps {
  return {
    schema: v.object(
      Object.fromEntries(
        range(FIELDS, (index) => [`f${index}`, v.pipe(v.string(), v.minLength(3, MESSAGE))]),
      ),
    ),
    initial: Object.fromEntries(
      range(FIELDS, (index) => [`f${index}`, fails(index) ? 'a' : `value ${index}`]),
    ),
  }
}

/** Whether exactly the failing fields show the message, and have `aria-invalid`. */
function shows(target: Element, fails: Fails): boolean {
  const inputs = target.querySelectorAll('input')
  const messages = [...target.querySelectorAll('p')]
  return (
    messages.length === FIELDS &&
    messages.every(
      ({ textContent }, index) =>
        textContent === (fails(index) ? MESSAGE : '') &&
        (inputs[index]!.ariaInvalid === 'true') === fails(index),
    )
  )
}

async function flipping(
  name: string,
  render: RenderFields,
  fails: Fails,
): Promise<Candidate & { remove(): void }> {
  const target = mountHidden('div')
  const form = render(target, propsOf(fails))
  await rest(20)
  if (range(FIELDS, fails).includes(true)) await form.validate()
  await rest(20)
  const input = target.querySelectorAll('input')[EDITED]!
  const message = target.querySelectorAll('p')[EDITED]!
  let invalid = false
  async function run(): Promise<void> {
    invalid = !invalid
    const shown = untilShown(message, invalid ? MESSAGE : '')
    type(input, invalid ? 'ab' : 'abc')
    await shown
    await settle()
  }
  const check = (): boolean => shows(target, (index) => (index === EDITED ? invalid : fails(index)))
  // The race checks one more key, so both directions are checked.
  if (!check() || (await run(), !check())) throw new Error(`${name} shows the wrong errors`)
  return { name, prepare: () => rest(0), run, check, remove: () => (form.unmount(), target.remove()) }
}

function schemaAlone(fails: Fails): Candidate {
  const { schema, initial } = propsOf(fails)
  return {
    name: 'the schema alone',
    run: () => v.safeParse(schema, initial).issues?.length ?? 0,
    check: (count) => count === range(FIELDS, fails).filter(Boolean).length,
  }
}

/** Timed until the page shows the change. Superforms checks after a `setTimeout` of 0, which is on its clock. */
export async function errors(): Promise<Race[]> {
  const races: Race[] = []
  for (const [framework, forms] of Object.entries({ Vue: vueFields, Svelte: svelteFields })) {
    for (const [scene, fails] of Object.entries(SCENES)) {
      const candidates = []
      for (const [name, render] of Object.entries(forms)) candidates.push(await flipping(name, render, fails))
      const title = `A key that flips one of 1,000 fields, with ${scene}, ${framework}`
      // An even number of keys, so that each sample shows the error as often as it hides it.
      races.push(await race(title, [...candidates, schemaAlone(fails)], { calls: 4 }))
      for (const { remove } of candidates) remove()
    }
  }
  return races
}

export async function mount(): Promise<Race[]> {
  const target = mountHidden('div')
  let form: ReturnType<RenderFields> | undefined
  let props: FormProps
  const candidates = Object.entries(vueFields).map(([name, render]): Candidate => ({
    name,
    prepare() {
      form?.unmount()
      // A new schema, so that nothing is remembered from the last mount.
      props = propsOf(() => false)
      return rest(20)
    },
    async run() {
      form = render(target, props)
      await form.flush()
      await settle()
    },
    check: () =>
      shows(target, () => false) &&
      [...target.querySelectorAll('input')].every(({ value }, index) => value === `value ${index}`),
  }))
  return [await race('Mount and fill 1,000 field components, Vue', candidates, { rounds: 15 })]
}
