import type { FormState } from 'form-payload-kit'
import highlighter from 'highlight.js/lib/core'
import typescript from 'highlight.js/lib/languages/typescript'
import xml from 'highlight.js/lib/languages/xml'
import { byId, create } from './dom.ts'
import { frameworks, type Framework } from './frameworks.ts'
import { inspect } from './inspect.ts'

// An example loads when it is shown, so that no page waits for another's UI kit.
const components = import.meta.glob('../examples/*.{vue,svelte}', { import: 'default' })
const sources = import.meta.glob<string>('../examples/*.{vue,svelte}', { import: 'default', query: '?raw' })
const FLAGS = ['dirty', 'valid', 'validating', 'submitting', 'succeeded'] as const

highlighter.registerLanguage('xml', xml)
// The markup grammar hands each script to the language of this name.
highlighter.registerLanguage('javascript', typescript)

function showState(state: FormState): void {
  const { errors, changed, touched, submitCount, submitError } = state
  const flag = (key: (typeof FLAGS)[number]): Node =>
    create('li', { className: state[key] ? 'on' : '' }, `${key}: ${state[key]}`)
  byId('payload').replaceChildren(...inspect(state.payload))
  byId('flags').replaceChildren(...FLAGS.map(flag))
  byId('state').replaceChildren(
    ...inspect({ errors, changed, touched: Object.keys(touched), submitCount, submitError }),
  )
}

/** Runs an example beside its payload, state and source, until the signal is aborted. */
export async function showExample(file: string, framework: Framework, signal: AbortSignal): Promise<void> {
  const path = `../examples/${file}.${framework}`
  for (const id of ['file', 'source', 'payload', 'flags', 'state']) byId(id).replaceChildren()
  const [component, source] = await Promise.all([components[path]!(), sources[path]!()])
  if (signal.aborted) return
  byId('file').textContent = `${file}.${framework}`
  byId('source').innerHTML = highlighter.highlight(source, { language: 'xml' }).value

  const { form, model, watchModel, stop } = frameworks[framework](component, byId('stage'))
  byId('status').hidden = !form
  let frame = 0
  // Printing a large payload takes far longer than the keystroke, so it waits for the frame.
  function paint(): void {
    cancelAnimationFrame(frame)
    frame = requestAnimationFrame(() =>
      form ? showState(form.getState()) : byId('payload').replaceChildren(...inspect(model)),
    )
  }
  const unwatch = form ? form.subscribe(paint) : watchModel(paint)
  signal.addEventListener('abort', () => {
    unwatch()
    cancelAnimationFrame(frame)
    stop()
  })
}
