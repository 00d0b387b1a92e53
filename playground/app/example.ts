import type { FormState } from 'form-payload-kit'
import highlighter from 'highlight.js/lib/core'
import typescript from 'highlight.js/lib/languages/typescript'
import xml from 'highlight.js/lib/languages/xml'
import { byId, create } from './dom.ts'
import { frameworks, type Framework } from './frameworks.ts'
import { inspect } from './inspect.ts'

const components = import.meta.glob('../examples/*.{vue,svelte}', { eager: true, import: 'default' })
const sources = import.meta.glob<string>('../examples/*.{vue,svelte}', {
  eager: true,
  import: 'default',
  query: '?raw',
})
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

/** Runs an example beside its payload, state and source, until the returned function is called. */
export function showExample(file: string, framework: Framework): () => void {
  const path = `../examples/${file}.${framework}`
  byId('file').textContent = `${file}.${framework}`
  byId('source').innerHTML = highlighter.highlight(sources[path]!, { language: 'xml' }).value

  const { form, model, watchModel, stop } = frameworks[framework](components[path], byId('stage'))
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
  return () => {
    unwatch()
    cancelAnimationFrame(frame)
    stop()
  }
}
