import { copyFileSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, type Rolldown } from 'vite'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { checkout, run, tool } from './project.ts'

const project = realpathSync(mkdtempSync(join(tmpdir(), 'form-payload-kit-')))
const installed = join(project, 'node_modules', manifest.name)

// Every form names itself for the ids of its fields, and provides itself to them.
const FIELD_MODULE = /\/(store\/field\/(?!field-ids)[\w-]+|use-field|create-field|field-hooks)\.js$/
const FIELD_TEXTS = ['found no form', '--message', '--label', 'aria-live', 'aria-required']
const WARNINGS = ['console.warn', 'The schema does not know', 'no control on the page', 'answers each write']

/** What an application's build keeps of the package when it imports `names` from a binding. */
async function bundle(binding: string, names: string, mode = 'production') {
  const input = join(project, 'app.js')
  writeFileSync(input, `import { ${names} } from '${manifest.name}/${binding}'; console.log(${names})`)
  vi.stubEnv('NODE_ENV', mode)
  const { output } = (await build({
    root: project,
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rolldownOptions: { input, external: /^(vue|svelte)(\/|$)/ } },
  })) as Rolldown.RolldownOutput
  const [{ code, modules }] = output
  const kept = Object.keys(modules).filter((id) => modules[id]!.renderedLength > 0)
  return {
    fieldModules: kept.filter((id) => FIELD_MODULE.test(id)),
    fieldTexts: FIELD_TEXTS.filter((text) => code.includes(text)),
    warnings: WARNINGS.filter((text) => code.includes(text)),
  }
}

beforeAll(async () => {
  await run(checkout, tool('tsdown'), '--filter', 'modules', '--out-dir', join(installed, 'dist'))
  copyFileSync(join(checkout, 'package.json'), join(installed, 'package.json'))
})
afterAll(() => rmSync(project, { recursive: true, force: true }))

describe.each([
  {
    binding: 'vue',
    form: 'useFormPayload, vFormPayload, vFormValue, FormPayloadPlugin',
    fields: ['useField', 'useFields'],
    context: 'useFormContext',
  },
  {
    binding: 'svelte',
    form: 'createFormPayload, formPayload, formValue, enhanceWith',
    fields: ['createField', 'createFields'],
    context: 'getFormContext',
  },
])('a bundle of the $binding binding', ({ binding, form, fields, context }) => {
  test('has no field code and no warnings, if it imports no field function', async () => {
    expect(await bundle(binding, form)).toEqual({ fieldModules: [], fieldTexts: [], warnings: [] })
  })

  test.each(fields)('has the field code, and no warnings, if it imports %s', async (name) => {
    const { fieldModules, ...texts } = await bundle(binding, `${form}, ${name}`)
    expect(fieldModules).toContainEqual(expect.stringContaining('store/field/create-field.js'))
    expect(texts).toEqual({ fieldTexts: FIELD_TEXTS, warnings: [] })
  })

  test(`takes no field along with ${context}`, async () => {
    expect((await bundle(binding, `${form}, ${context}`)).fieldTexts).toEqual(['found no form'])
  })

  test('has the warnings in development', async () => {
    expect((await bundle(binding, form, 'development')).warnings).toEqual(WARNINGS)
  })
})
