import { bindObject } from 'form-payload-kit'
import { vFormPayload } from 'form-payload-kit/vue'
import { flushSync, mount, unmount } from 'svelte'
import { createApp, h, nextTick, reactive, withDirectives } from 'vue'
import { race, range, type Candidate, type Race } from '../race.ts'
import BoundForm from './BoundForm.svelte'
import { mountHidden } from './markup.ts'
import { rest, settle, type } from './timing.ts'

type Model = { items: { text: string }[] }

/** Renders an input for each name, bound to `record`, and a paragraph that shows the edited one. */
type Bind = (
  target: HTMLElement,
  record: Model,
  names: string[],
) => { model: Model; flush(): unknown; unmount(): void }

const SIZES = [1000, 8000]
const EDITED = 500

function plain(updates: boolean): Bind {
  return (target, model, names) => {
    target.innerHTML = `<form>${names.map((name) => `<input name="${name}">`).join('')}<p></p></form>`
    const form = target.querySelector('form')!
    const text = form.lastElementChild!.appendChild(new Text())
    const binding = bindObject(form, model)
    function flush(): void {
      if (updates) binding.update()
      text.data = model.items[EDITED]!.text
    }
    return { model, flush, unmount: () => binding.destroy() }
  }
}

const inVue: Bind = (target, record, names) => {
  const model = reactive(record)
  // A component of its own, so that Vue does not render every input again.
  const Shown = { render: () => h('p', model.items[EDITED]!.text) }
  const app = createApp({
    render: () =>
      withDirectives(h('form', [...names.map((name) => h('input', { name })), h(Shown)]), [
        [vFormPayload, model],
      ]),
  })
  app.mount(target)
  return { model, flush: nextTick, unmount: () => app.unmount() }
}

const inSvelte: Bind = (target, record, names) => {
  const app = mount(BoundForm, { target, props: { record, names, shown: EDITED } })
  flushSync()
  return { model: app.model, flush: flushSync, unmount: () => void unmount(app) }
}

const BINDINGS: Record<string, Bind> = {
  'no framework': plain(false),
  'no framework, then `update()`': plain(true),
  Vue: inVue,
  Svelte: inSvelte,
}

function typing(bind: Bind, size: number): Candidate & { remove(): void } {
  const target = mountHidden('div')
  const record = { items: range(size, () => ({ text: 'a' })) }
  const { model, flush, unmount } = bind(
    target,
    record,
    range(size, (index) => `items[${index}].text`),
  )
  const inputs = target.querySelectorAll('input')
  let keys = 0
  return {
    name: `${size.toLocaleString('en')} fields`,
    prepare: () => rest(0),
    async run() {
      type(inputs[EDITED]!, `typed ${++keys}`)
      await flush()
      await settle()
    },
    check: () =>
      inputs[size - 1]!.value === 'a' &&
      [inputs[EDITED]!.value, model.items[EDITED]!.text, target.querySelector('p')!.textContent].every(
        (text) => text === `typed ${keys}`,
      ),
    remove: () => (unmount(), target.remove()),
  }
}

/** A key should cost the same at both sizes. */
export async function bound(): Promise<Race[]> {
  const races: Race[] = []
  for (const [title, bind] of Object.entries(BINDINGS)) {
    const candidates = SIZES.map((size) => typing(bind, size))
    races.push(await race(`A key with a bound object, ${title}`, candidates, { rounds: 15, calls: 10 }))
    for (const { remove } of candidates) remove()
  }
  return races
}
