import { expect, it } from 'vitest'
import { settle, type } from '../../core/test/store/user'
import Readers from './components/Readers.svelte'
import { render } from './render'

async function renderReaders() {
  const rendered = await render(Readers)
  const { log } = rendered.exports

  async function rendersAfter(action: () => void) {
    log.length = 0
    action()
    await settle()
    return log.toSorted()
  }
  return { ...rendered, rendersAfter }
}

it('a keystroke renders only what reads that value, and `dirty` only as it flips', async () => {
  const { control, rendersAfter } = await renderReaders()
  expect(await rendersAfter(() => type(control('to.city'), 'O'))).toEqual(['city', 'dirty'])
  expect(await rendersAfter(() => type(control('to.city'), 'Os'))).toEqual(['city'])
})

it('a keystroke in a row renders neither the list nor another row', async () => {
  const { control, rendersAfter } = await renderReaders()
  expect(await rendersAfter(() => type(control('items[1].qty'), '2'))).toEqual(['dirty', 'second'])
})

it('a row command renders what reads the list', async () => {
  const { api, rendersAfter } = await renderReaders()
  expect(await rendersAfter(() => api.form.append('items', {}))).toEqual(['dirty', 'rows'])
})

it('a fresh read that finds nothing new renders nothing', async () => {
  const { api, rendersAfter } = await renderReaders()
  expect(await rendersAfter(api.form.refresh)).toEqual([])
})
