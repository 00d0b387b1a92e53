import { CalendarDate } from '@internationalized/date'
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { DateFieldInput, DateFieldRoot } from 'reka-ui'
import { expect, it, onTestFinished, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { createApp } from 'vue'
import { settle } from '../frameworks'

it('does not freeze on a named kit component that answers each write', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  let changes = 0
  const app = createApp({
    components: { DateFieldInput, DateFieldRoot },
    directives: { formPayload: vFormPayload },
    setup() {
      const initial = { day: new CalendarDate(2025, 3, 10) }
      // Without this way out, a failure would hang the run.
      const { form, field } = useFormPayload({ initial, onChange: () => ++changes > 500 && app.unmount() })
      return { form, day: field('day') }
    },
    template: `<form v-form-payload="form">
      <DateFieldRoot v-model="day" name="day" v-slot="{ segments }">
        <DateFieldInput v-for="{ part, value } in segments" :part="part">{{ value }}</DateFieldInput>
      </DateFieldRoot>
    </form>`,
  })
  // The kit throws on the Date that its hidden input reads as.
  app.config.errorHandler = () => {}
  const page = document.body.appendChild(document.createElement('div'))
  app.mount(page)
  onTestFinished(() => (app.unmount(), page.remove(), warn.mockRestore()))
  page.querySelector<HTMLElement>('[role=spinbutton]')!.focus()
  await userEvent.keyboard('{ArrowUp}')
  await settle()
  expect(changes).toBeLessThan(500)
  expect(warn.mock.calls.join()).toContain('data-payload-field="day"')
})
