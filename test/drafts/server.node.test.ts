import { createFormStore } from 'form-payload-kit'
import { guardLeave, keepDraft } from 'form-payload-kit/drafts'
import { expect, it, onTestFinished, vi } from 'vitest'
import sample from './version-1.json'

it('does nothing on the server, even with a storage', () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const storage = { getItem: vi.fn(() => JSON.stringify(sample)), setItem: vi.fn(), removeItem: vi.fn() }
  const form = createFormStore({ initial: { id: 7, total: 1 } })
  const draft = keepDraft(form, { key: 'k', storage })
  const unguard = guardLeave(form)
  expect([form.get('total'), draft.restored]).toEqual([1, false])
  form.set('total', 2)
  expect(vi.getTimerCount()).toBe(0)
  draft.discard()
  draft.stop()
  unguard()
  for (const method of Object.values(storage)) expect(method).not.toHaveBeenCalled()
})
