import type { FormStore } from 'form-payload-kit'
import { flushSync, hydrate, unmount } from 'svelte'
import { describe, expect, it, onTestFinished } from 'vitest'
import { commands } from 'vitest/browser'
import { createSSRApp } from 'vue'
import { settle } from '../frameworks'
import { control, type } from '../gestures'
import { description, forbidLogs, repeatedIds } from './open'
import { pages } from './pages'

type Name = keyof typeof pages

const frameworks = [
  {
    framework: 'Vue',
    start(target: Element, { vue, props }: (typeof pages)[Name]) {
      const app = createSSRApp(vue, props)
      app.mount(target)
      return () => app.unmount()
    },
  },
  {
    framework: 'Svelte',
    start(target: Element, { svelte, props }: (typeof pages)[Name]) {
      const app = hydrate(svelte, { target, props, recover: false })
      flushSync()
      return () => void unmount(app)
    },
  },
]

describe.each(frameworks)('fields that $framework rendered on the server', { timeout: 60_000 }, (row) => {
  const request = (name: Name) =>
    commands.runOnServer('/test/scenarios/fields/server.ts', row.framework, name)

  async function serve(name: Name) {
    const target = document.body.appendChild(document.createElement('div'))
    onTestFinished(() => target.remove())
    target.innerHTML = await request(name)
    forbidLogs()
    return {
      target,
      async wake(more = {}) {
        onTestFinished(row.start(target, { ...pages[name], props: { ...pages[name].props, ...more } }))
        await settle()
      },
    }
  }

  it.each<Name>(['controls', 'nested'])('keep their elements and ids, on the page of %s', async (name) => {
    // A server that counts its forms would be right only the first time.
    await request(name)
    const { target, wake } = await serve(name)
    const elements = [...target.querySelectorAll('[id]')]
    const ids = () => elements.map(({ id, isConnected }) => [id, isConnected])
    const served = ids()
    expect(served.length).toBeGreaterThan(8)
    await wake()
    expect(ids()).toEqual(served)
    expect(repeatedIds()).toEqual([])
    expect([...target.querySelectorAll('label')].filter((label) => !label.control)).toEqual([])
  })

  it('are described by the elements that the server sent for their errors', async () => {
    const { wake } = await serve('controls')
    let form!: FormStore
    await wake({ expose: (store: FormStore) => void (form = store) })
    form.setErrors({ age: 'Bad age', bio: 'Bad bio' })
    await settle()
    expect([control('Age'), control('Bio')].map(description)).toEqual(['Bad age', 'Bad bio'])
  })

  it('keep what was typed before hydration, and fill the rest', async () => {
    const { wake } = await serve('controls')
    await type('Name', '{Control>}a{/Control}Grace')
    await wake()
    const values = ['Name', 'Age', 'Bio', 'Role'].map((label) => control(label).value)
    expect(values).toEqual(['Grace', '36', 'Hi', 'editor'])
  })
})
