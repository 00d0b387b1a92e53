import { describe, expect, it } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { click, shown } from '../gestures'
import { control, type } from '../user'
import { clickOn } from './locate'
import { all, endTransitions } from './motion'
import SvelteSteps from './Steps.svelte'
import VueSteps from './Steps.vue'

const answers = { name: 'Ada', seats: 3, plan: 'team', extras: ['logs'] }

describe.each(inBoth(VueSteps, SvelteSteps))('$framework', ({ render }) => {
  describe.each([false, true])('wizard steps that slide, a form for each: %s', (formPerStep) => {
    async function open(options: object) {
      const saved: unknown[] = []
      render({ formPerStep, options: { onSubmit: (data: unknown) => void saved.push(data), ...options } })
      await settle()
      return saved
    }
    async function answerBothSteps() {
      await type('name', 'Ada')
      await click('Next')
      await type('seats', '3')
      await clickOn(control('plan', 'team'))
      await clickOn(control('extras', 'logs'))
      expect(all('section')).toHaveLength(2)
    }

    it('submit every step with keepRemoved, during the slide and after it', async () => {
      const saved = await open({ keepRemoved: true })
      await answerBothSteps()
      await click('Send')
      await endTransitions('section', 1)
      await click('Send')
      expect(saved).toEqual([answers, answers])
    })

    it('keep every answer when the user turns back and forth half way', async () => {
      await open({ keepRemoved: true })
      await answerBothSteps()
      await click('Back')
      expect(shown().payload).toEqual(answers)
      await click('Next')
      expect(shown().payload).toEqual(answers)
      await endTransitions('section', 1)
      expect(shown().payload).toEqual(answers)
      expect([control('seats').value, ...all(':checked').map(({ value }) => value)]).toEqual([
        '3',
        'team',
        'logs',
      ])
      await click('Back')
      await endTransitions('section', 1)
      await type('name', 'm')
      expect(shown().payload).toEqual({ ...answers, name: 'Adam' })
    })

    it('are not made dirty by sliding', async () => {
      await open({ keepRemoved: true, initial: answers })
      for (const button of ['Next', 'Back', 'Next']) {
        await click(button)
        expect(shown()).toEqual({ payload: answers, dirty: false })
      }
      await endTransitions('section', 1)
      expect(shown()).toEqual({ payload: answers, dirty: false })
    })

    it('hold only the arriving step without keepRemoved', async () => {
      await open({})
      await answerBothSteps()
      expect(shown().payload).toEqual({ seats: 3, plan: 'team', extras: ['logs'] })
    })

    it('are not blocked by a required field of the step that leaves', async () => {
      const saved = await open({})
      await click('Next')
      await click('Send')
      expect(all('section')).toHaveLength(2)
      expect(saved).toEqual([{ seats: null, plan: null, extras: [] }])
    })
  })
})
