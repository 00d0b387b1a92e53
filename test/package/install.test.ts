import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build, type Rolldown } from 'vite'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { entries } from '../../entries.ts'
import manifest from '../../package.json' with { type: 'json' }
import tools from '../package.json' with { type: 'json' }
import { checkout, createProject, createRepository, run, tool } from './project.ts'

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'form-payload-kit-')))
const tarball = join(scratch, `${manifest.name}-${manifest.version}.tgz`)
const repository = join(scratch, 'repository')
const fromTarball = join(scratch, 'from-tarball')
const fromGit = join(scratch, 'from-git')

/** The text of each installed file of the package, by its path. */
function installedFiles(project: string) {
  const folder = join(project, 'node_modules', manifest.name)
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
  return Object.fromEntries(files.map((file) => [file.slice(folder.length + 1), readFileSync(file, 'utf8')]))
}

/** What an application's build keeps of the core when it imports `names`. */
async function bundle(names: string, mode = 'production') {
  const input = join(fromTarball, 'bundle.js')
  writeFileSync(input, `import { ${names} } from '${manifest.name}'; console.log(${names})`)
  vi.stubEnv('NODE_ENV', mode)
  const { output } = (await build({
    root: fromTarball,
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rolldownOptions: { input } },
  })) as Rolldown.RolldownOutput
  return output[0].code
}

beforeAll(async () => {
  await createRepository(repository)
  await run(checkout, 'npm', 'pack', '--pack-destination', scratch)
})
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

test('package.json exports the entries that are built', () => {
  const built = entries.map(({ specifier, name }) => [
    specifier.replace(manifest.name, '.'),
    `./dist/${name}.js`,
  ])
  expect(manifest.exports).toEqual({ ...Object.fromEntries(built), './package.json': './package.json' })
})

test('publint finds nothing to mend', async () => {
  await run(scratch, tool('publint'), 'run', tarball, '--strict')
})

test('the types resolve for Node and for bundlers', async () => {
  await run(scratch, tool('attw'), tarball, '--profile', 'esm-only', '--no-definitely-typed')
})

describe('installed from the tarball', () => {
  beforeAll(() => {
    const { vue, svelte } = manifest.devDependencies
    const { jsdom } = tools.devDependencies
    return createProject(fromTarball, tarball, `vue@${vue}`, `svelte@${svelte}`, `jsdom@${jsdom}`)
  })

  test('the Vue and Svelte entries read forms through one shared core', async () => {
    const output = await run(fromTarball, 'node', '--conditions=browser', 'read-forms.js')
    const read = { order: { quantity: 3 }, owner: { id: 7 } }
    expect(JSON.parse(output)).toEqual({ core: read, vue: read, svelte: read })
  })

  test.each(entries)('$specifier loads in Node, with no DOM', async ({ specifier }) => {
    const script = `console.log(Object.keys(await import('${specifier}')).length)`
    expect(
      Number.parseInt(await run(fromTarball, 'node', '--input-type=module', '-e', script)),
    ).toBeGreaterThan(0)
  })

  test('it holds the script that package.json names for CDNs', () => {
    const files = installedFiles(fromTarball)
    for (const path of [manifest.unpkg, manifest.jsdelivr])
      expect(files[join(path)]).toMatch(/^var FormPayloadKit=/)
  })

  test('the declarations compile in a strict project, and reject misuse', async () => {
    const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022']
    await run(fromTarball, tool('tsc'), ...options, 'types.ts')
  })

  test('a development build has the warnings, and a production build drops them', async () => {
    expect(await bundle('readForm', 'development')).toMatch(/console\.warn/)
    expect(await bundle('readForm')).not.toMatch(/console\.warn/)
  })

  test('a bundle pays only for what it imports', async () => {
    const reader = await bundle('readForm')
    // Only the store listens for this event.
    expect(await bundle('createFormStore')).toMatch(/pageshow/)
    expect(reader).not.toMatch(/pageshow/)
    expect((await bundle('getValue')).length).toBeLessThan(reader.length / 10)
  })
})

describe('installed from git', () => {
  beforeAll(() => createProject(fromGit, `git+${pathToFileURL(repository)}`))

  test('it builds the same files as the tarball holds', () => {
    expect(installedFiles(fromGit)).toEqual(installedFiles(fromTarball))
  })

  test('it brings no other package, and the core loads without the peers', async () => {
    const installed = readdirSync(join(fromGit, 'node_modules')).filter((name) => !name.startsWith('.'))
    expect(installed).toEqual([manifest.name])
    await run(fromGit, 'node', '--input-type=module', '-e', `import { readForm } from '${manifest.name}'`)
  })
})
