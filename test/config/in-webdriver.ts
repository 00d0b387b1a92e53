import { fileURLToPath } from 'node:url'
import { defineBrowserProvider } from '@vitest/browser'
import type { ViteUserConfig } from 'vitest/config'
import type { BrowserCommand } from 'vitest/node'
import { inBrowser } from './in-browser.ts'
import { files, otherRuntimes, zones } from './suites.ts'
import { inputCommands, type Browser } from './webdriver.ts'

type Open = (env: NodeJS.ProcessEnv) => Promise<Browser>

const commands = Object.fromEntries(
  Object.entries(inputCommands).map(([name, run]): [string, BrowserCommand<never[]>] => [
    name,
    (context, ...args) =>
      Reflect.apply(run, undefined, [Reflect.get(context, 'browser'), ...args]) as unknown,
  ]),
)

function provide(name: string, open: Open, env: NodeJS.ProcessEnv): ReturnType<typeof defineBrowserProvider> {
  const browsers: Browser[] = []
  return defineBrowserProvider({
    name,
    providerFactory: () => ({
      name,
      // Only one page can have the focus.
      supportsParallelism: false,
      initScripts: [fileURLToPath(new URL('locators.ts', import.meta.url))],
      getCommandsContext: () => ({ browser: browsers.at(-1) }),
      async openPage(_session, url) {
        const browser = await open(env)
        browsers.push(browser)
        await browser.send('Navigate', { url })
      },
      close() {
        for (const browser of browsers.splice(0)) browser.stop()
      },
    }),
  })
}

/** Runs the tests in a browser that gets its clicks and keys through WebDriver. */
export function inWebDriver(engine: 'firefox' | 'webkit', open: Open): ViteUserConfig {
  const config = inBrowser(engine, {
    commands,
    provider: provide(engine, open, process.env),
    instances: [
      {
        browser: engine,
        name: engine,
        include: files('test.ts'),
        exclude: otherRuntimes('browser', 'input'),
      },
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
