import { createFormStore } from 'form-payload-kit'
import { useFormPayload, vFormPayload, vFormValue } from 'form-payload-kit/vue'
import { expect, it } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'

it('renders `initial` on the server, without warnings', async () => {
  const app = createSSRApp({
    template: `<form v-form-payload="form">
      <input v-for="row in rows('tags')" :name="row.name" type="radio" v-form-value="row">{{ payload.name }}
    </form>`,
    directives: { formPayload: vFormPayload, formValue: vFormValue },
    setup: () => useFormPayload({ initial: { name: 'Ada', tags: ['a'] } }),
  })
  const warnings: string[] = []
  app.config.warnHandler = (warning) => warnings.push(warning)
  const html = await renderToString(app)
  expect(html).toContain('<input name="tags[0]" type="radio">')
  expect(html).toContain('Ada')
  expect(warnings).toEqual([])
})

it('renders errors on the server', async () => {
  const app = createSSRApp({
    template: '<p>{{ errors.a }} {{ Object.keys(errors).join() }} {{ touched }}</p>',
    setup() {
      const api = useFormPayload()
      api.form.setErrors({ a: 'Taken' })
      return api
    },
  })
  expect(await renderToString(app)).toBe('<p>Taken a {}</p>')
})

it('renders the present errors of a store that was rendered before', async () => {
  const form = createFormStore()
  const html = () =>
    renderToString(createSSRApp({ template: '<p>{{ errors.a }}</p>', setup: () => useFormPayload(form) }))
  for (const message of ['First.', 'Second.']) {
    form.setErrors({ a: message })
    expect(await html()).toBe(`<p>${message}</p>`)
  }
})
