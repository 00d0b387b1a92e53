import { guardLeave, keepDraft } from 'form-payload-kit/drafts'
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createApp, h, onUnmounted, withDirectives } from 'vue'
import {
  createMemoryHistory,
  createRouter,
  onBeforeRouteLeave,
  onBeforeRouteUpdate,
  RouterView,
} from 'vue-router'
import docs from '../../docs/drafts.md?raw'
import { mount, mountPage } from '../../packages/core/test/mount'
import { leave, named, settle, type } from '../../packages/core/test/store/user'
import { open, stored } from './open'

const asks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }))

/** jsdom cannot navigate, so this is the event alone. */
const submit = (form: Element) =>
  form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true }))

function guarded(options = {}) {
  const page = open('<input name="a" required>', { initial: { a: 'a' }, ...options })
  const stop = guardLeave(page.form)
  onTestFinished(stop)
  page.type('a', 'typed')
  return { ...page, stop }
}

describe('guardLeave', () => {
  it('asks only while there are edits, and until it is stopped', () => {
    const { type, stop } = guarded()
    expect(asks()).toBe(true)
    type('a', 'a')
    expect(asks()).toBe(false)
    type('a', 'again')
    stop()
    expect(asks()).toBe(false)
  })

  it('lets a handler leave, and asks again for edits after the save', async () => {
    const onSubmit = vi.fn(asks)
    const { form, type } = guarded({ onSubmit })
    await form.submit()
    expect(onSubmit).toHaveReturnedWith(false)
    expect(asks()).toBe(false)
    type('a', 'more')
    expect(asks()).toBe(true)
  })

  it.each([
    ['is refused', () => ({ errors: { a: 'No.' } })],
    ['throws', () => Promise.reject(new Error('Down'))],
  ])('asks after a submit that %s', async (_, onSubmit) => {
    await guarded({ onSubmit }).form.submit()
    expect(asks()).toBe(true)
  })

  it("does not ask on the form's native submit, though the focus moves, until the next edit", () => {
    const { element, control, type } = guarded()
    submit(element)
    leave(control('a'))
    expect([asks(), stored()]).toEqual([false, null])
    type('a', 'more')
    expect(asks()).toBe(true)
  })

  it("asks after a submit that the app has cancelled, and on another form's", () => {
    const { element } = guarded()
    element.addEventListener('submit', (event) => event.preventDefault())
    submit(element)
    expect(asks()).toBe(true)
    submit(mount(''))
    expect(asks()).toBe(true)
    expect(stored()).toContain('typed')
  })
})

it('the recipe for vue-router asks before edits are left, and brings them back', async () => {
  const [, recipe] = /### vue-router.*?```js\n(.*?)```/s.exec(docs)!
  const confirm = vi.fn(() => false)
  const Note = {
    setup() {
      const { form } = useFormPayload({ initial: { note: '' }, onSubmit: () => router.push('/') })
      const scope = {
        form,
        confirm,
        keepDraft,
        guardLeave,
        onUnmounted,
        onBeforeRouteLeave,
        onBeforeRouteUpdate,
      }
      new Function(...Object.keys(scope), recipe!)(...Object.values(scope))
      return () => withDirectives(h('form', h('input', { name: 'note' })), [[vFormPayload, form]])
    },
  }
  const routes = [
    { path: '/', component: { render: () => 'Home' } },
    { path: '/notes/:id', component: Note },
  ]
  const router = createRouter({ history: createMemoryHistory(), routes })
  const page = mountPage('')
  const app = createApp(RouterView).use(router)
  app.mount(page)
  onTestFinished(() => app.unmount())
  async function go(path: string) {
    await router.push(path)
    await settle()
    return router.currentRoute.value.fullPath
  }

  await go('/notes/1')
  expect(await go('/notes/2')).toBe('/notes/2')
  type(named(page, 'note'), 'Milk')
  expect([await go('/'), await go('/notes/1')]).toEqual(['/notes/2', '/notes/2'])
  expect(await go('/notes/2?tab=1')).toBe('/notes/2?tab=1')
  confirm.mockReturnValue(true)
  expect([await go('/'), asks()]).toEqual(['/', false])
  await go('/notes/2')
  expect([named(page, 'note').value, asks()]).toEqual(['Milk', true])

  confirm.mockClear()
  submit(page.firstElementChild!)
  await settle()
  expect([page.textContent, confirm.mock.calls, stored('note')]).toEqual(['Home', [], null])
})
