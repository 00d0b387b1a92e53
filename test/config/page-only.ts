import { defineBrowserProvider } from '@vitest/browser'
import type { ViteUserConfig } from 'vitest/config'
import { inBrowser } from './in-browser.ts'
import type { Program } from './start-program.ts'
import { files, otherRuntimes, zones } from './suites.ts'

type Open = (url: string, env: NodeJS.ProcessEnv) => Promise<Program>

function provide(name: string, open: Open, env: NodeJS.ProcessEnv): ReturnType<typeof defineBrowserProvider> {
  const browsers: Program[] = []
  return defineBrowserProvider({
    name,
    providerFactory: () => ({
      name,
      // Only one page can have the focus.
      supportsParallelism: false,
      getCommandsContext: () => ({}),
      async openPage(_session, url) {
        browsers.push(await open(url, env))
      },
      close() {
        for (const browser of browsers.splice(0)) browser.stop()
      },
    }),
  })
}

/** Runs the tests that need no `userEvent`, in a browser that is only told which page to open. */
export function pageOnly(engine: 'firefox' | 'webkit', open: Open): ViteUserConfig {
  const config = inBrowser(engine, {
    provider: provide(engine, open, process.env),
    instances: [
      { browser: engine, name: engine, include: files('test.ts'), exclude: otherRuntimes('browser') },
      ...zones.map(({ name, zone }) => ({
        browser: engine,
        name: `${engine}-${name}`,
        include: files('zones.test.ts'),
        env: { TEST_ZONE: zone },
        provider: provide(engine, open, { ...process.env, TZ: zone }),
      })),
    ],
  })
  // Loading every module again for each file would take most of the run. Chromium keeps the files apart.
  return { ...config, test: { ...config.test, isolate: false } }
}
