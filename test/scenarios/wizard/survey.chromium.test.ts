import { describe, expect, it, vi } from 'vitest'
import { inBoth } from '../frameworks'
import { click, shown } from '../gestures'
import SvelteSurvey from './Survey.svelte'
import VueSurvey from './Survey.vue'

const cases = ['click', 'input', 'change'].flatMap((advanceOn) =>
  [false, true].map((formPerStep) => ({ advanceOn, formPerStep })),
)

// The step is gone before the event that answered it has reached the form.
describe.each(inBoth(VueSurvey, SvelteSurvey))('$framework', ({ render }) => {
  describe.each(cases)('a step that advances on $advanceOn, a form for each: $formPerStep', (props) => {
    it('keeps the answer with keepRemoved', async () => {
      const onChange = vi.fn()
      render({ ...props, options: { keepRemoved: true, onChange } })
      await click('Good')
      expect(shown()).toEqual({ mood: 'good', why: '' })
      expect(onChange.mock.calls.map(([{ path }]) => path)).toEqual(['mood'])
    })

    it('drops the answer without keepRemoved', async () => {
      render({ ...props, options: {} })
      await click('Good')
      expect(shown()).toEqual({ why: '' })
    })

    it('gives the answer to a bound object', async () => {
      render(props)
      await click('Good')
      expect(shown()).toEqual({ mood: 'good', why: '' })
    })
  })
})
