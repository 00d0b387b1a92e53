import { expect, test, vi } from 'vitest'
import { find, mountPage } from '../mount'
import { button, listen } from './serve'

const box = '<main><p>old</p></main>'

test.each([
  ['append', '<p>old<b>new</b></p>'],
  ['PREPEND', '<p><b>new</b>old</p>'],
  ['replace', '<b>new</b>'],
  ['Refresh', '<b>new</b>'],
  ['remove', ''],
  ['DELETE', ''],
  ['before', '<b>new</b><p>old</p>'],
  ['prefix', '<b>new</b><p>old</p>'],
  ['after', '<p>old</p><b>new</b>'],
  ['affix', '<p>old</p><b>new</b>'],
])('%s leaves %j', async (action, html) => {
  const { root, press, errors } = await listen(box + button(action, 'p'), { body: '<b>new</b>' })
  await press()
  expect(find(root, 'main').innerHTML).toBe(html)
  expect(errors).toEqual([])
})

test('the control is the target by default, and the markup that arrives works', async () => {
  const { root, press, messages } = await listen(button('replace'), { body: button('remove') })
  await press()
  await press()
  expect(root.innerHTML).toBe('')
  expect(await messages()).toHaveLength(2)
})

test('a 204 places nothing', async () => {
  const { root, press, errors } = await listen(box + button('replace', 'p'), { status: '204' })
  await press()
  expect(find(root, 'main').outerHTML).toBe(box)
  expect(errors).toEqual([])
})

test('a target is looked for in targets, then in the root, then on the page', async () => {
  const outside = mountPage('<p></p><aside></aside>')
  const markup = `<p></p><div>${button('append', 'row', 'id=a')}</div>`
  const { root, press } = await listen(
    markup + button('append', 'p', 'id=b') + button('append', 'aside', 'id=c'),
    { body: '!' },
    { targets: { row: (control) => control.closest('div') } },
  )
  for (const id of ['#a', '#b', '#c']) await press(id)
  expect(root.textContent).toBe('!Go!GoGo')
  expect(outside.innerHTML).toBe('<p></p><aside>!</aside>')
})

test.each([
  [{ body: 'saved' }, { _response_target: 'p' }],
  [{ body: '{"type":"saved","detail":7}', type: 'application/json' }, 7],
])('trigger dispatches the event that %j names', async (reply, detail) => {
  const { root, press } = await listen(box + button('trigger', 'p'), reply)
  const heard: unknown[] = []
  root.addEventListener('saved', (event) => heard.push(event.target, (event as CustomEvent).detail))
  await press()
  expect(heard).toEqual([find(root, 'p'), detail])
})

test('an action of your own gets the parsed body, in any letter case', async () => {
  const showToast = vi.fn()
  const reply = { body: '{"id":7}', type: 'application/json; charset=utf-8' }
  const { root, press } = await listen(box + button('SHOWTOAST', 'p'), reply, { actions: { showToast } })
  await press()
  expect(showToast).toHaveBeenCalledExactlyOnceWith(
    expect.objectContaining({ body: { id: 7 }, command: 'save', target: find(root, 'p') }),
  )
})

test.each([
  ['replace', { status: '500', body: 'Oops' }, /status 500/],
  ['remove', { status: '403' }, /status 403/],
  ['remove', { drop: 'yes' }, /fetch/],
  ['remove', { type: 'application/json', body: '{' }, /JSON/],
  ['replace', { type: 'application/json', body: '{}' }, /should be markup/],
])('%s changes nothing after %j, and can be tried again', async (action, reply, message) => {
  const { root, press, errors } = await listen(box + button(action, 'p'), reply)
  const before = root.innerHTML
  await press()
  await press()
  expect(root.innerHTML).toBe(before)
  expect(errors.map(String)).toEqual([expect.stringMatching(message), expect.stringMatching(message)])
})

test('a response that arrives after stop is dropped, and nothing more is sent', async () => {
  const { root, stop, release, idle, press, messages } = await listen(button('after'), {
    hold: 'yes',
    body: '!',
  })
  find(root, 'button').click()
  stop()
  await release()
  await idle()
  await press()
  expect(root.textContent).toBe('Go')
  expect(await messages()).toHaveLength(1)
})

test('an empty body is no failure, whatever its type', async () => {
  const { root, press } = await listen(button('remove'), { type: 'application/json' })
  await press()
  expect(root.innerHTML).toBe('')
})
