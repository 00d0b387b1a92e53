import { createFormStore } from 'form-payload-kit'
import { listenForIntents } from 'form-payload-kit/intents'
import { expect, onTestFinished, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { chooseFiles, find, mountPage } from '../mount'
import { button, listen } from './serve'

const autoform = button('after', undefined, 'data-role="autoform"')
const form = (name: string, value: string) => `<form name="${name}"><input name="v" value="${value}"></form>`

test('a service posts its command and context as JSON, with the headers, to the endpoint alone', async () => {
  const { press, requests } = await listen(
    `${form('a', '1')}<a href="/left" data-intent='{"after":[{"id":1},2]}' data-context='{"endpoint":"/x"}'><i>Go</i></a>`,
    {},
    { headers: () => ({ 'x-token': 't' }) },
  )
  await press('i')
  const [request, ...others] = await requests()
  expect(others).toEqual([])
  expect(request).toMatchObject({
    method: 'POST',
    path: '/intents',
    headers: { 'content-type': 'application/json', 'x-token': 't' },
  })
  expect(request.message).toEqual({ command: [{ id: 1 }, 2], context: { endpoint: '/x' }, forms: {} })
})

test("autoform sends its own root's forms, typed, by data-action or name", async () => {
  mountPage(form('outside', '0'))
  const { press, messages } = await listen(`${autoform}<form><input name="unkeyed"></form>
    <form name="x" data-action="order"><input name="item.qty" type="number" value="2"></form>
    <form name="user"><input name="name" value="Ada"></form>
    <form name="user"><input name="ok" type="checkbox"></form>`)
  await press()
  expect((await messages())[0].forms).toEqual({
    order: { item: { qty: 2 } },
    user: { name: 'Ada', ok: false },
  })
})

test('a nested root keeps its controls and forms, until it stops', async () => {
  const outer = await listen(`${form('a', '1')}${autoform}<section>${form('b', '2')}${autoform}</section>`)
  const stop = listenForIntents(find(outer.root, 'section'), { endpoint: outer.url({}, '/inner') })
  await outer.press('button')
  await outer.press('section button')
  stop()
  await outer.press('section button')
  expect((await outer.requests()).map(({ path, message }) => [path, Object.keys(message.forms)])).toEqual([
    ['/intents', ['a']],
    ['/inner', ['b']],
    ['/intents', ['a', 'b']],
  ])
})

test('a file makes the request multipart', async () => {
  const { root, press, messages } = await listen(
    `${autoform}<form name="user"><input type="file" name="cv"><input name="tags[]" value="a"></form>`,
    {},
    { headers: { 'content-type': 'application/json' } },
  )
  chooseFiles(find(root, 'input'), new File(['hello'], 'cv.txt'))
  await press()
  expect(await messages()).toEqual([
    { command: 'save', forms: { user: { cv: 'cv.txt holding hello', tags: ['a'] } } },
  ])
})

test('a form fires on submit, with its submitter, once its store finds it valid', async () => {
  const { root, press, idle, messages } = await listen(`
    <form name="a" data-role="autoform" data-intent='{"after":1}' novalidate>
      <input name="v" required><button name="do" value="save">Go</button>
    </form>`)
  onTestFinished(createFormStore().attach(find(root, 'form')))
  await press()
  await userEvent.type(find(root, 'input'), 'x{Enter}')
  await idle()
  expect(await messages()).toEqual([{ command: 1, context: {}, forms: { a: { v: 'x', do: 'save' } } }])
})

test('a busy control ignores repeats', async () => {
  const { root, press, idle, release, messages } = await listen(button('after'), { hold: 'yes', body: '!' })
  const control = find(root, 'button')
  await userEvent.tripleClick(control)
  expect(control.getAttribute('aria-busy')).toBe('true')
  await release()
  await idle()
  expect(await messages()).toHaveLength(1)
  await press()
  expect(root.textContent).toBe('Go!!')
})

test('data-trigger names the event, also one that does not bubble, on a control that comes later', async () => {
  const { root, press, idle, messages } = await listen('')
  root.innerHTML = `<input type="checkbox" data-trigger="focus" data-intent='{"after":1}'>`
  await press('input')
  expect(await messages()).toEqual([])
  find(root, 'input').focus()
  await idle()
  expect(await messages()).toHaveLength(1)
})

test('a checkbox that is a control still ticks', async () => {
  const { root, press, messages } = await listen(`<input type="checkbox" data-intent='{"after":1}'>`)
  await press('input')
  expect(find(root, 'input').checked).toBe(true)
  expect(await messages()).toHaveLength(1)
})

test.each([
  ['event', 0],
  ['service', 1],
])('the %s role dispatches data-action, and makes %i requests', async (role, count) => {
  const { root, press, messages } = await listen(
    button('after', 'button', `data-role=${role} data-action=pick`),
  )
  const details: unknown[] = []
  root.addEventListener('pick', (event) => details.push((event as CustomEvent).detail))
  await press()
  expect(details).toEqual([{ _response_target: 'button' }])
  expect(await messages()).toHaveLength(count)
})

test.each([
  [`<button data-intent="{after:1}"></button>`, /data-intent is not JSON/],
  [button('after', undefined, 'data-context="{"'), /data-context is not JSON/],
  [`<button data-intent="null"></button>`, /exactly one/],
  [`<button data-intent='{"after":1,"before":2}'></button>`, /exactly one/],
  [button('constructor'), /not a response action/],
  [button('after', undefined, 'data-role="other"'), /data-role/],
  [button('after', '#nothing'), /finds no element/],
  [button('after', 'toString'), /finds no element/],
  [button('after', 'document.querySelector(`button`)'), /finds no element/],
])('%s reaches onError, and sends nothing', async (markup, message) => {
  const { press, errors, messages } = await listen(markup)
  await press()
  expect(errors).toMatchObject([{ code: 'bad-value', message: expect.stringMatching(message) }])
  expect(await messages()).toEqual([])
})

test('a fetch of your own is used', async () => {
  const { press, requests } = await listen(
    button('after'),
    {},
    { fetch: (url, init) => fetch(url.replace('/intents', '/wrapped'), init) },
  )
  await press()
  expect(await requests()).toMatchObject([{ path: '/wrapped' }])
})
