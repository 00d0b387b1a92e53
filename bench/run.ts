import { svelte } from '@sveltejs/vite-plugin-svelte'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'
import { build, preview, type InlineConfig } from 'vite'
import { entries as entryPoints } from '../entries.ts'
import { findChromium } from '../test/config/chromium.ts'
import { entries } from './entries.ts'
import { profile } from './profile.ts'
import type { Race } from './race.ts'
import { strain } from './strain.ts'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))
const SUITES = [
  'read',
  'write',
  'keystroke',
  'errors',
  'bound',
  'attach',
  'mount',
  'rows',
  'growth',
  'heap',
  'entries',
  'strain',
]
const asked = process.argv.slice(2).filter((word) => SUITES.includes(word))

const config: InlineConfig = {
  configFile: false,
  root: here('page'),
  logLevel: 'error',
  plugins: [svelte({ configFile: false })],
  resolve: {
    alias: [
      ...entryPoints.map(({ specifier, name }) => ({
        find: new RegExp(`^${specifier}$`),
        replacement: here(`../dist/${name}.js`),
      })),
      { find: /^(\$app\/\w+|@sveltejs\/kit)$/, replacement: here('page/sveltekit.ts') },
    ],
    dedupe: ['vue', 'svelte'],
  },
  build: {
    outDir: here('dist'),
    emptyOutDir: true,
    minify: !process.env.PROFILE,
    rolldownOptions: {
      output: {
        codeSplitting: {
          // The frameworks get a chunk too, so that they load before the library that calls them.
          groups: [
            { name: 'kit', test: here('../dist') },
            { name: 'peers', test: /node_modules|sveltekit\.ts/ },
          ],
          includeDependenciesRecursively: false,
        },
      },
    },
  },
  preview: {
    host: '127.0.0.1',
    port: 0,
    // An isolated page gets the fine clock.
    headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
  },
}

function print({ title, unit, results }: Race): void {
  console.log(`\n| ${title} | ${unit} | ratio |\n|---|--:|--:|`)
  const first = results[0]![1]
  for (const [name, value] of results)
    console.log(`| ${name} | ${Number(value.toPrecision(3))} | ${(value / first).toFixed(2)} |`)
}

await build(config)
const server = await preview(config)
const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--disable-background-networking', '--js-flags=--expose-gc', '--enable-precise-memory-info'],
})
try {
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Chromium ${browser.version()}, Node ${process.version}`,
  )
  for (const suite of asked.length ? asked : SUITES) {
    if (suite === 'entries' || suite === 'strain') {
      ;(await { entries, strain }[suite]()).forEach(print)
      continue
    }
    const page = await browser.newPage()
    page.on('pageerror', (error) => console.error(error))
    await page.goto(server.resolvedUrls!.local[0]!)
    const printProfile = process.env.PROFILE ? await profile(page) : undefined
    const races: Race[] = await page.evaluate(`suites.${suite}()`)
    races.forEach(print)
    await printProfile?.()
    await page.close()
  }
} finally {
  await browser.close()
  await server.close()
}
