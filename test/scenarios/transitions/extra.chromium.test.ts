import { describe, expect, it, vi } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { click, shown } from '../gestures'
import { control, type } from '../user'
import SvelteExtra from './Extra.svelte'
import VueExtra from './Extra.vue'
import { all, endTransitions } from './motion'
import { submitNatively } from './native-submit'

const record = { name: 'Ada', vat: 'GB' }

describe.each(inBoth(VueExtra, SvelteExtra))('$framework', ({ render }) => {
  describe.each(['css', 'script'])('moved by %s', (motion) => {
    async function open(hide: string, options: object = {}) {
      const saved: unknown[] = []
      render({ hide, motion, options: { onSubmit: (data: unknown) => void saved.push(data), ...options } })
      await settle()
      return saved
    }
    const native = { onSubmit: undefined }

    describe('a required field that is leaving', () => {
      it('is out of the payload at once', async () => {
        await open('remove', { initial: record })
        await click('Toggle')
        expect(all('section')).toHaveLength(1)
        expect([shown().payload, shown().dirty]).toEqual([{ name: 'Ada' }, true])
        await endTransitions('section', 0)
        expect(shown().payload).toEqual({ name: 'Ada' })
      })

      it('takes its error along at once', async () => {
        await open('remove')
        await click('Save')
        expect([Object.keys(shown().errors), shown().valid]).toEqual([['vat'], false])
        await click('Toggle')
        expect([shown().errors, shown().valid]).toEqual([{}, true])
      })

      it('does not block a submit', async () => {
        const saved = await open('remove')
        await click('Toggle')
        await click('Save')
        expect(all('section')).toHaveLength(1)
        expect(saved).toEqual([{ name: '' }])
      })

      it.each(['', 'GB'])('neither blocks nor joins a native submit, holding "%s"', async (vat) => {
        await open('remove', { ...native, initial: { ...record, vat } })
        await click('Toggle')
        expect(await submitNatively()).toBe('name=Ada')
        expect(all('section')).toHaveLength(1)
      })

      it('is kept by keepRemoved', async () => {
        const saved = await open('remove', { initial: record, keepRemoved: true })
        await type('vat', '1')
        await click('Toggle')
        await click('Save')
        await endTransitions('section', 0)
        await click('Save')
        expect(saved).toEqual(Array(2).fill({ name: 'Ada', vat: 'GB1' }))
      })

      it('has left even if the app had made it inert before', async () => {
        const saved = await open('remove', { initial: record })
        await click('Lock')
        await click('Toggle')
        await click('Save')
        expect(saved).toEqual([{ name: 'Ada' }])
      })
    })

    describe('a leave that is reversed half way', () => {
      async function reverse() {
        await click('Toggle')
        await click('Save')
        await click('Toggle')
      }

      it('counts, and is followed, again', async () => {
        const saved = await open('remove', { initial: record })
        await reverse()
        expect([shown().payload, shown().dirty]).toEqual([record, false])
        await type('vat', '1')
        await endTransitions('section', 1)
        await click('Save')
        expect(saved).toEqual([{ name: 'Ada' }, { name: 'Ada', vat: 'GB1' }])
      })

      it('blocks a submit again', async () => {
        const saved = await open('remove')
        await reverse()
        await click('Save')
        expect([saved, Object.keys(shown().errors)]).toEqual([[{ name: '' }], ['vat']])
        expect(document.activeElement).toBe(control('vat'))
      })

      it('is sent natively again, with the typing that keepRemoved kept', async () => {
        await open('remove', { ...native, initial: record, keepRemoved: true })
        await type('vat', '1')
        await click('Toggle')
        await submitNatively()
        await click('Toggle')
        expect(await submitNatively()).toBe('name=Ada&vat=GB1')
      })
    })

    describe.each([
      ['hidden', 'Toggle'],
      ['made inert', 'Lock'],
    ])('a field that the app has only %s', (_, action) => {
      it('stays in the payload and in a native submit', async () => {
        await open('show', { ...native, initial: record })
        await type('vat', '1')
        await click(action)
        expect(await submitNatively()).toBe('name=Ada&vat=GB1')
        expect(shown().payload).toEqual({ name: 'Ada', vat: 'GB1' })
        await endTransitions('section', 1)
        expect(await submitNatively()).toBe('name=Ada&vat=GB1')
        expect(shown().payload).toEqual({ name: 'Ada', vat: 'GB1' })
      })

      it('is still checked', async () => {
        const saved = await open('show')
        await click(action)
        await click('Save')
        expect([saved, Object.keys(shown().errors)]).toEqual([[], ['vat']])
      })
    })

    it('counts a field that the app makes inert while it is still fading in', async () => {
      const saved = await open('remove', { initial: record })
      await click('Toggle')
      await endTransitions('section', 0)
      await click('Toggle')
      await click('Lock')
      await click('Save')
      expect(saved).toEqual([record])
    })

    describe('a whole form that fades out', () => {
      it('leaves the payload as it was', async () => {
        const onChange = vi.fn()
        await open('form', { initial: record, onChange })
        await type('vat', '1')
        await click('Toggle')
        expect(all('form')).toHaveLength(1)
        expect(shown().payload).toEqual({ name: 'Ada', vat: 'GB1' })
        await endTransitions('form', 0)
        expect(shown().payload).toEqual({ name: 'Ada', vat: 'GB1' })
        expect(onChange).toHaveBeenCalledOnce()
      })

      it('works again when it is called back half way', async () => {
        const saved = await open('form', { initial: record, keepRemoved: true })
        await type('vat', '1')
        await click('Toggle')
        await click('Toggle')
        await endTransitions('form', 1)
        await type('vat', '2')
        await click('Save')
        expect(saved).toEqual([{ name: 'Ada', vat: 'GB12' }])
      })
    })
  })
})
