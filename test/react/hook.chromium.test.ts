import { writeForm } from 'form-payload-kit'
import { createElement as h, Fragment, StrictMode, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import manual from '../../docs/react.md?raw'
import { find, mountPage } from '../../packages/core/test/mount'
import { named, type } from '../../packages/core/test/store/user'
import { useFormPayload } from './use-form-payload'
import source from './use-form-payload.ts?raw'

test('the manual shows the hook that is tested here', () => {
  expect(manual).toContain('```ts\n' + source + '```')
})

describe.each([
  ['plain', Fragment],
  ['StrictMode', StrictMode],
])('%s', (_, Mode) => {
  function render(options = {}) {
    const complaints = vi.spyOn(console, 'error')
    const page = mountPage('')
    const root = createRoot(page)
    let hook
    function Order(props) {
      const { ref, state } = (hook = useFormPayload<any>(props))
      const [title, setTitle] = useState('')
      const [gift, setGift] = useState(false)
      const [size, setSize] = useState('s')
      const sizes = ['s', 'm', 'l'].map((key) => h('option', { key }, key))
      return h(
        'form',
        { ref },
        h('input', { name: 'title', value: title, onChange: (event) => setTitle(event.target.value) }),
        h('input', {
          name: 'gift',
          type: 'checkbox',
          checked: gift,
          onChange: (event) => setGift(event.target.checked),
        }),
        h(
          'select',
          { name: 'size', value: size, onChange: (event: any) => setSize(event.target.value) },
          sizes,
        ),
        h('input', { name: 'qty', type: 'number' }),
        h('button', { disabled: state.submitting }, 'Save'),
        h('p', { id: 'own' }, JSON.stringify({ title, gift, size })),
        h('p', { id: 'payload' }, JSON.stringify(state.payload)),
        h(
          'p',
          { id: 'submit' },
          JSON.stringify([state.submitting, state.succeeded, state.submitError?.message]),
        ),
      )
    }
    const update = (props) => flushSync(() => root.render(h(Mode, null, h(Order, props))))
    update(options)
    onTestFinished(() => {
      root.unmount()
      const logged = [...complaints.mock.calls]
      complaints.mockRestore()
      expect(logged).toEqual([])
    })
    const shown = (id: string) => expect.poll(() => JSON.parse(find(page, `#${id}`).textContent))
    return { page, root, update, shown, form: hook.form }
  }
  const record = { title: 'Tea', gift: true, size: 'l' }

  test('what a user enters reaches both the payload and the state of controlled controls', async () => {
    const { page, shown } = render()
    await userEvent.type(named(page, 'title'), 'Tea')
    await userEvent.click(named(page, 'gift'))
    await userEvent.keyboard('{Tab}l{Tab}12')
    await shown('own').toEqual(record)
    await shown('payload').toEqual({ ...record, qty: 12 })
  })

  test.each(['initial', 'write', 'writeForm'])('controlled controls notice %s', async (way) => {
    const { page, form, shown } = render(way === 'initial' ? { initial: record } : {})
    if (way === 'write') form.write(record)
    if (way === 'writeForm') writeForm(page, record)
    await shown('own').toEqual(record)
    await shown('payload').toEqual({ ...record, qty: null })
    form.write({ title: '', gift: false, size: 'm' })
    await shown('own').toEqual({ title: '', gift: false, size: 'm' })
  })

  test('a submit calls the latest handler once, and its state renders', async () => {
    let request = Promise.withResolvers()
    const [stale, onSubmit] = [vi.fn(), vi.fn((_data) => request.promise)]
    const { page, update, shown } = render({ initial: record, onSubmit: stale })
    update({ onSubmit })
    await userEvent.click(find(page, 'button'))
    await shown('submit').toEqual([true, false, null])
    request.resolve(undefined)
    await shown('submit').toEqual([false, true, null])
    expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([{ ...record, qty: null }])
    expect(stale).not.toHaveBeenCalled()

    request = Promise.withResolvers()
    await userEvent.click(find(page, 'button'))
    request.reject(new Error('Offline'))
    await shown('submit').toEqual([false, false, 'Offline'])
  })

  test('unmounting detaches the store', () => {
    const { page, root, form } = render({ initial: { qty: 1 } })
    const qty = named(page, 'qty')
    type(qty, '2')
    root.unmount()
    type(qty, '3')
    form.refresh()
    expect(form.get('qty')).toBe(2)
  })
})
