import { fileURLToPath } from 'node:url'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { aliases } from '../../entries.ts'
import base from '../../vite.config.ts'
import { findChromium } from './chromium.ts'
import { runOnServer } from './run-on-server.ts'
import { files, otherRuntimes, zones } from './suites.ts'

const launchOptions = {
  executablePath: findChromium(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-quic', '--disable-sync'],
}

export default defineConfig({
  ...base,
  root: fileURLToPath(new URL('../..', import.meta.url)),
  // Not shared, so that `npm test` can run at the same time without discarding what is bundled here.
  cacheDir: 'node_modules/.vite/browser',
  resolve: {
    // The build of Vue that compiles a `template` option, which is also what jsdom tests get.
    alias: [...aliases, { find: /^vue$/, replacement: 'vue/dist/vue.esm-browser.js' }],
  },
  // A dependency that Vite discovers late reloads the page in the middle of a test.
  optimizeDeps: {
    include: [
      '@testing-library/svelte',
      '@vue/test-utils',
      'arktype',
      'bits-ui',
      'fast-check',
      'reka-ui',
      'valibot',
      'vue',
      'vue/server-renderer',
      'zod',
    ],
    noDiscovery: true,
  },
  test: {
    setupFiles: 'test/config/browser-setup.ts',
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      commands: { runOnServer },
      provider: playwright({ launchOptions }),
      instances: [
        {
          browser: 'chromium',
          name: 'chromium',
          include: files('test.ts'),
          exclude: otherRuntimes('browser', 'chromium'),
        },
        ...zones.map(({ name, zone }) => ({
          browser: 'chromium' as const,
          name: `chromium-${name}`,
          include: files('zones.test.ts'),
          env: { TEST_ZONE: zone },
          provider: playwright({ launchOptions, contextOptions: { timezoneId: zone } }),
        })),
      ],
    },
  },
})
